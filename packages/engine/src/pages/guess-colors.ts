import type { Expression } from '@boresight/config';
import type { State } from '@boresight/display';
import type { Group, Scene } from '@boresight/parser';
import { isLeaf } from './gates.ts';
import type { Probe } from './probe.ts';
import { stateKeyOf, userIndexOf } from './state-key.ts';
import { variablesIn } from './terms.ts';

/** The colour and alpha that some element is painted with. */
export interface Ink {
  readonly color: readonly Expression[];
  readonly alpha: Expression | undefined;
}

/** Green first, as most HUDs are. */
const CHANNELS_TO_LIGHT = [1, 0, 2];

/** The inks of the elements that show in the probe's state. */
export function inksShown(scene: Scene, probe: Probe): Ink[] {
  const inks = new Set<Ink>();
  function visit(group: Group, outer: Ink): void {
    if (group.condition && !probe.holds(group.condition)) return;
    const ink = inkOf(group, outer);
    if (group.children.some(isLeaf)) inks.add(ink);
    for (const child of group.children) if (child.type === 'group') visit(child, ink);
  }
  visit(scene.draw, scene);
  return [...inks];
}

const isVariable = (expression: Expression | undefined): boolean =>
  expression !== undefined && variablesIn(expression).length > 0;

const hasVariableInk = ({ color, alpha }: Scene | Group): boolean =>
  isVariable(alpha) || color?.some(isVariable) === true;

type Chain = readonly Expression[];

/** Most groups outlast a save. */
const chainsByGroup = new WeakMap<Group, readonly Chain[]>();

/** For each colour or alpha that reads a source, the conditions that it lies behind. Only such can be guessed for. */
export const variableInkConditions = (scene: Scene): readonly Chain[] =>
  hasVariableInk(scene) ? [[]] : chainsWithin(scene.draw);

function chainsWithin(group: Group): readonly Chain[] {
  let chains = chainsByGroup.get(group);
  if (!chains) {
    const { condition, children } = group;
    const inner = hasVariableInk(group)
      ? [[]]
      : children.flatMap((child) => (child.type === 'group' ? chainsWithin(child) : []));
    chains = condition ? inner.map((chain) => [condition, ...chain]) : inner;
    chainsByGroup.set(group, chains);
  }
  return chains;
}

export function inkOf({ color, alpha }: Group, outer: Ink): Ink {
  return color || alpha ? { color: color ?? outer.color, alpha: alpha ?? outer.alpha } : outer;
}

/** The two factors of an ink's opacity. */
export const opacitiesOf = ({ color, alpha }: Ink): Expression[] =>
  alpha ? [color[3]!, alpha] : [color[3]!];

/**
 * User values that make these inks visible, where a script would set them in the game. It leaves the given
 * keys alone, and the first `defaultCount` values too unless nothing at all would show.
 */
export function guessColors(inks: readonly Ink[], probe: Probe, given: State, defaultCount: number): State {
  const givenKeys = new Set(Object.keys(given).map((key) => key.toLowerCase()));
  const firstFreeIndex = inks.some((ink) => isVisible(ink, probe)) ? defaultCount : 0;
  const isFree = (variable: string): boolean =>
    (userIndexOf(variable) ?? -1) >= firstFreeIndex && !givenKeys.has(variable) && !probe.trial.has(variable);

  for (const ink of inks) {
    for (const opacity of opacitiesOf(ink)) raise(opacity, probe, isFree);
    if (isBlack(ink, probe)) CHANNELS_TO_LIGHT.some((channel) => raise(ink.color[channel]!, probe, isFree));
  }
  const guessed = Object.fromEntries(
    [...probe.trial].map(([variable, value]) => [stateKeyOf(variable), value]),
  );
  probe.trial.clear();
  return guessed;
}

const isBlack = ({ color }: Ink, probe: Probe): boolean =>
  !color.slice(0, 3).some((part) => probe.value(part) > 0);

const isVisible = (ink: Ink, probe: Probe): boolean =>
  !isBlack(ink, probe) && opacitiesOf(ink).every((opacity) => probe.value(opacity) > 0);

/** Makes an expression positive by trying 1 for one of its free variables, or else for all of them. */
function raise(expression: Expression, probe: Probe, isFree: (variable: string) => boolean): boolean {
  if (probe.value(expression) > 0) return true;
  const free = variablesIn(expression).filter(isFree);
  for (const variables of [...free.map((variable) => [variable]), free]) {
    for (const variable of variables) probe.trial.set(variable, 1);
    if (probe.value(expression) > 0) return true;
    for (const variable of variables) probe.trial.delete(variable);
  }
  return false;
}
