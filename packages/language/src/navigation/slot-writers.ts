import type { Place } from '@boresight/base';
import { findSlots } from '@boresight/lint';
import type { Project } from '@boresight/project';
import { findSlotWriters } from '@boresight/scripts';
import { placesOfWord } from '../cursor/words.ts';
import { isSameSlot, type Slot } from './slots.ts';

/** Where the project's scripts set these slots. */
export function writersOf({ workspace, displays }: Project, slots: readonly Slot[]): Place[] {
  const writers = findSlotWriters(workspace).filter(({ source }) =>
    slots.some(({ type }) => type === source),
  );
  const keys = slots.map(({ type, index }) => `${type}${index}`.toLowerCase());
  const isAnyComputed = writers.some(({ slot }) => slot === undefined);
  const macros = (isAnyComputed ? findSlots(displays) : [])
    .filter(({ key }) => keys.includes(key.toLowerCase()))
    .flatMap((slot) => slot.macros);

  return writers.flatMap(({ source, slot, location }): Place[] => {
    if (slot !== undefined)
      return slots.some((one) => isSameSlot(one, { type: source, index: slot })) ? [location] : [];
    // Twin displays add an offset as the script runs, and only the macro tells which slot is meant.
    const [restOfLine = ''] =
      workspace.sourceText(location.file)?.slice(location.offset).split('\n', 1) ?? [];
    const line = { ...location, length: restOfLine.length };
    return macros.flatMap((macro) => placesOfWord(workspace, line, macro));
  });
}
