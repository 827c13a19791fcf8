import { once } from '@boresight/base';
import type { Input } from '@boresight/display';
import { STATE_KEYS } from '@boresight/display';
import { findSource, type Scene, type SourceSpec } from '@boresight/parser';
import { valuesPickedBy } from './choices.ts';
import type { MacroNames } from './macro-names.ts';
import { rangeOfBones, rangeOfConditions } from './ranges.ts';
import { steeringKeysOf } from './steering.ts';
import { type Reader, type Use, usesBy } from './uses.ts';

const INPUT_TYPES = { float: 'number', condition: 'switch', vector: 'direction', string: 'text' } as const;
const USER_GROUPS = { user: 'User values', usertext: 'User texts' } as const;
/** Making one takes 10 ms, which few commands need. */
const byKey = once(() => new Intl.Collator('en', { numeric: true }));

/** The user's slots, then the keys that steer what these readers read, then the sources themselves. */
export function findInputs(scene: Scene, readers: readonly Reader[], names: MacroNames): Input[] {
  const uses = usesBy(readers);
  const steering = steeringInputs(scene, readers, uses);
  const pins = [...uses]
    .filter(([key]) => !steering.some((input) => input.key === key))
    .map(([key, use]) => sourceInput(key, use, names))
    .sort((a, b) => byKey().compare(a.key, b.key));
  const inGroup = (group: string): Input[] => pins.filter((input) => input.group === group);
  return [
    ...inGroup(USER_GROUPS.user),
    ...inGroup('Conditions'),
    ...steering,
    ...pylonInputs(readers),
    ...inGroup(USER_GROUPS.usertext),
    ...inGroup('Sources'),
  ];
}

const pathsOf = (readers: readonly Reader[]): string[] => [...new Set(readers.map((reader) => reader.path))];

function steeringInputs(scene: Scene, readers: readonly Reader[], uses: ReadonlyMap<string, Use>): Input[] {
  const steered = new Map<string, Reader[]>();
  const add = (keys: readonly string[], added: readonly Reader[]): void => {
    for (const key of keys) steered.set(key, [...(steered.get(key) ?? []), ...added]);
  };
  for (const [key, use] of uses) add([key, ...steeringKeysOf(use.source.name)], use.readers);
  for (const reader of readers) if (readsAircraftUnnamed(reader)) add(steeringKeysOf(reader.type), [reader]);
  if (scene.hasParallax && scene.glass.kind === 'fixed') add(steeringKeysOf('parallax'), [scene.draw]);

  return STATE_KEYS.filter(({ key }) => steered.has(key)).map(({ initial: _, choices, ...described }) => ({
    ...described,
    choices: choices?.map((value) => ({ value })),
    readers: pathsOf(steered.get(described.key)!),
  }));
}

const readsAircraftUnnamed = ({ type }: Reader): boolean => /^(horizon|radar|sensor)/.test(type);

function pylonInputs(readers: readonly Reader[]): Input[] {
  const icons = readers.filter((reader) => reader.type === 'pylonicon');
  const pylons = [...new Set(icons.map((icon) => icon.pylon))].sort((a, b) => a - b);
  return pylons.map((pylon) => ({
    key: `pylon${pylon}`,
    type: 'text',
    group: 'Pylons',
    summary: 'The class of the magazine on this pylon, or none.',
    readers: pathsOf(icons.filter((icon) => icon.pylon === pylon)),
  }));
}

function sourceInput(key: string, use: Use, names: MacroNames): Input {
  const { source, readers } = use;
  const spec = specOf(use);
  const input: Input = {
    key,
    type: source.component ? 'number' : INPUT_TYPES[spec.type],
    group: spec.type === 'condition' ? 'Conditions' : 'Sources',
    summary: spec.summary,
    unit: spec.unit,
    range: rangeOfBones(readers) ?? spec.range,
    readers: pathsOf(readers),
  };
  if (source.name !== 'user' && source.name !== 'usertext') return input;

  const index = source.index ?? 0;
  const macros = [...new Set(readers.flatMap((reader) => names.ofSlot(index, reader) ?? []))];
  const slot = { ...input, group: USER_GROUPS[source.name], macros };
  if (source.name === 'usertext') return slot;
  const range = rangeOfBones(readers) ?? rangeOfConditions(readers) ?? spec.range;
  return { ...slot, range, choices: choicesOf(index, readers, names) };
}

/** `weapon` is a direction to a bone, a name to a text and a switch to a condition. */
function specOf({ source, readers }: Use): SourceSpec {
  const type = readers[0]?.type;
  const wanted = type === 'vector' ? 'vector' : type === 'text' ? 'string' : 'float';
  return (findSource(source.name, wanted) ?? findSource(source.name))!;
}

function choicesOf(index: number, readers: readonly Reader[], names: MacroNames): Input['choices'] {
  const labels = new Map<number, string | undefined>();
  for (const reader of readers) {
    for (const value of valuesPickedBy(reader, `user${index}`)) {
      labels.set(value, labels.get(value) ?? names.ofValue(value, index, reader));
    }
  }
  if (labels.size === 0) return undefined;
  return [...labels].sort(([a], [b]) => a - b).map(([value, label]) => ({ value, label }));
}
