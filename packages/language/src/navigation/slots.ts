import { constantsIn, locate, type Place } from '@boresight/base';
import type { ConfigClass, Value } from '@boresight/config';
import { MfdDisplay } from '@boresight/engine';
import { findClassSpec, findProperty, findSource, sourcesReadBy, walkElements } from '@boresight/parser';
import type { Project } from '@boresight/project';
import { holdsExpression, kindOf, valueRowAt } from '../cursor/kinds.ts';
import { type Spot, scalarsIn } from '../cursor/spot.ts';
import { placesOfWord } from '../cursor/words.ts';
import { vehicleOf } from '../help/assets.ts';
import { card, type Help } from '../help/help.ts';

/** A user value or a user text. */
export interface Slot {
  readonly type: 'user' | 'userText';
  readonly index: number;
}

const SLOT = /\b(user(?:text)?)(\d{1,9})\b/gi;
const COUNT = findProperty(findClassSpec('vehicle')!, 'mfdMaxUserValues')!;

export const slotTypeOf = (source: string): Slot['type'] | undefined =>
  (['user', 'userText'] as const).find((type) => type.toLowerCase() === source.trim().toLowerCase());

const slotsNamedIn = (text: string): Slot[] =>
  [...text.matchAll(SLOT)].map(([, type, digits]) => ({ type: slotTypeOf(type!)!, index: Number(digits) }));

export const isSameSlot = (a: Slot, b: Slot): boolean => a.type === b.type && a.index === b.index;

function indexedSlotOf(holder: ConfigClass): Slot | undefined {
  const type = slotTypeOf(holder.text('source') ?? '');
  const index = holder.number('sourceIndex');
  return type && index !== undefined && index >= 0 ? { type, index } : undefined;
}

/** The slot that a word names, or that a macro or a number in it helps to name. */
export function slotAt(spot: Spot): Slot | undefined {
  const { part, holder, word } = spot;
  const row = valueRowAt(spot);
  if (part.is !== 'value' || !part.scalar) return undefined;
  if (row?.name === 'sourceIndex') return indexedSlotOf(holder);
  if (row?.type !== 'source' && !holdsExpression(row)) return undefined;
  if (slotTypeOf(word) && row?.type === 'source') return indexedSlotOf(holder);
  return slotsNamedIn(word)[0] ?? (spot.kind === 'macro' ? computedSlotAt(spot, part.scalar) : undefined);
}

/** Mods build the name with `__EVAL`, from a constant and often an offset before it. */
function computedSlotAt({ macro }: Spot, value: Value): Slot | undefined {
  if (value.kind !== 'string') return undefined;
  const constants = constantsIn(value);
  const at = constants.findIndex(({ name }) => name === macro?.name);
  if (at < 0) return undefined;
  const [own, offset] = [constants[at]!.value, constants[at - 1]?.value];
  const slots = slotsNamedIn(value.value);
  return slots.find(({ index }) => index === own + (offset ?? 0)) ?? slots.find(({ index }) => index === own);
}

/** As many as the vehicle has. */
export function slotsOffered(source: string, holder: ConfigClass): Slot[] {
  const count = vehicleOf(holder)?.number(COUNT.name) ?? (COUNT.default as number);
  const length = Math.min(Math.max(count, 0), COUNT.range![1]);
  return Array.from({ length }, (_, index) => ({ type: slotTypeOf(source)!, index }));
}

export function helpOnSlot({ type, index }: Slot, holder: ConfigClass): Help {
  const vehicle = vehicleOf(holder);
  const starts = vehicle?.value('defaultUserMFDvalues');
  const start = starts?.kind === 'array' ? starts.items[index] : undefined;
  const fact = type === 'user' && vehicle && `starts as ${(start && vehicle.toNumber(start)) ?? 0}`;
  return card(type + index, findSource(type)!.summary, 'user slot', fact);
}

/** In the displays of a project. For what a macro wrote, the place is the call. */
export function readersOf(project: Project, slots: readonly Slot[]): Place[] {
  const isWanted = (slot: Slot | undefined): boolean => slots.some((one) => slot && isSameSlot(one, slot));
  const classes = project.displays
    .filter((display) => display instanceof MfdDisplay)
    .flatMap((display) =>
      [...Object.values(display.scene.bones), ...walkElements(display.scene.draw)]
        .filter((node) => sourcesReadBy(node).some(({ name }) => slotTypeOf(name)))
        .flatMap(({ path }) => display.classAt(path) ?? [])
        .concat(display.configClass),
    );

  function placesIn(reader: ConfigClass): Place[] {
    if (isWanted(indexedSlotOf(reader))) return [locate(reader.value('sourceIndex')!)];
    const rows =
      kindOf(reader)?.properties.filter((row) => row.type === 'source' || holdsExpression(row)) ?? [];
    const values = rows.flatMap(({ name }) => reader.value(name) ?? []).flatMap(scalarsIn);
    return values.flatMap((value) =>
      slotsNamedIn(String(value.value))
        .filter(isWanted)
        .flatMap(({ type, index }) => {
          const words = placesOfWord(project.workspace, locate(value), type + index);
          return words.length > 0 ? words : locate(value);
        }),
    );
  }
  return classes.flatMap(placesIn);
}
