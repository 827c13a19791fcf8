import type { SourceSpec } from './entry.ts';

const string = (name: string, summary: string, indexedBy?: SourceSpec['indexedBy']): SourceSpec => ({
  name,
  type: 'string',
  summary,
  evidence: 'wiki',
  ...(indexedBy && { indexedBy }),
});

export const STRING_SOURCES: readonly SourceSpec[] = [
  string('static', 'The element’s own text.'),
  string('time', 'The clock, with the element’s text as a strftime format.'),
  string('weapon', 'The name of the selected weapon, or of weapon N, from 0.', 'weapon'),
  string(
    'ammoFormat',
    'The displayNameMFDFormat of the selected weapon’s magazine, or of weapon N’s.',
    'weapon',
  ),
  string('cmWeapon', 'The name of the selected countermeasure.'),
  string('pylonMagazineName', 'The name of the magazine on a pylon.', 'pylon'),
  string('pylonMagazineNameShort', 'The short name of the magazine on a pylon.', 'pylon'),
  string('visionMode', 'The vision mode of the optics.'),
  string('flirMode', 'The thermal mode of the optics.'),
  string('userText', 'A text that scripts set with setUserMFDText.', 'user'),
];
