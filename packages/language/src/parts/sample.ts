import type { State } from '@boresight/display';
import { type NewClass, printClass } from '../edits/text/print.ts';
import { draftPart, type Part } from './part.ts';
import { type PartValues, valuesFor } from './settings.ts';

/** A fragment of config that is a square display, and a state that shows it well. */
export interface Sample {
  readonly text: string;
  readonly set: State;
}

export function sampleOfGroup(group: NewClass, bones: readonly NewClass[] = []): Sample {
  const sections = [
    { name: 'Bones', classes: bones },
    { name: 'Draw', properties: { color: [0.08, 1, 0.22, 1] }, classes: [group] },
  ];
  return { text: sections.map(printClass).join('\n'), set: {} };
}

export function sampleOfPart(part: Part, chosen: PartValues): Sample {
  const { group, bones } = draftPart(part, chosen, { aspect: 1, optics: undefined, isHelmet: false });
  return { ...sampleOfGroup(group, bones), set: part.sample?.(valuesFor(part.settings, chosen)) ?? {} };
}
