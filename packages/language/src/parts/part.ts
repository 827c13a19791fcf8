import type { State } from '@boresight/display';
import type { NewClass } from '../edits/text/print.ts';
import { type PartTarget, Rig } from './rig.ts';
import { number, type PartValues, type Settings, type ValuesOf, valuesFor } from './settings.ts';

/** A ready-made symbol or instrument. */
export interface Part<Of extends Settings = Settings> {
  /** The name of the group that it writes, and the start of its bones' names. */
  readonly name: string;
  readonly title: string;
  /** One sentence, for the palette and for the comment above its group. */
  readonly summary: string;
  readonly settings: Of;
  /** A state that shows it well. */
  sample?(values: ValuesOf<Of>): State;
  draw(values: ValuesOf<Of>, rig: Rig): Pick<NewClass, 'properties' | 'classes'>;
}

/** Classes for `Draw` and for `Bones`. */
export interface Draft {
  readonly group: NewClass;
  readonly bones: readonly NewClass[];
  readonly hasAssumedOptics: boolean;
}

export interface DraftNames {
  readonly group?: string;
  /** Whether the display already has a bone of this name. */
  readonly isBoneTaken?: (name: string) => boolean;
}

const COMMON = { lineWidth: number('Line width', 3, 1, 12, 0.5) };

/** Adds the settings that every part has. */
export const definePart = <Of extends Settings>(part: Part<Of>): Part => ({
  ...(part as unknown as Part),
  settings: { ...part.settings, ...COMMON },
});

export function draftPart(
  part: Part,
  chosen: PartValues,
  target: PartTarget,
  { group: name = part.name, isBoneTaken = () => false }: DraftNames = {},
): Draft {
  const rig = new Rig(target, valuesFor(COMMON, chosen).lineWidth, (ending) => {
    // Not counted on at the end, where a rung's bone has its angle.
    let stem = name;
    for (let count = 2; isBoneTaken(stem + ending); count++) stem = `${name}_${count}`;
    return stem + ending;
  });
  const group = { name, comment: part.summary, ...part.draw(valuesFor(part.settings, chosen), rig) };
  return { group, bones: rig.bones, hasAssumedOptics: rig.hasAssumedOptics };
}
