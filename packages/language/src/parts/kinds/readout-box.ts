import { definePart } from '../part.ts';
import { QUANTITIES, readingOf, sampleOf } from '../quantities.ts';
import { choice, length, place } from '../settings.ts';
import { box, widthOfText } from '../shapes.ts';

export const readoutBox = definePart({
  name: 'Readout',
  title: 'Readout box',
  summary: 'A number in a box, under its name.',
  settings: {
    shows: choice('Shows', QUANTITIES, 'Load, G'),
    ...place(0.14, 0.84),
    size: length('Text size', 0.042, 0.02, 0.2),
  },
  sample: ({ shows }) => sampleOf(QUANTITIES[shows]),
  draw({ shows, x, y, size }, rig) {
    const shown = QUANTITIES[shows];
    const pen = rig.fixed([x, y]);
    return {
      classes: [
        pen.line('Box', [box(widthOfText(shown.characters, size) / 2, 0.58 * size)]),
        pen.text('Value', readingOf(shown), { at: [0, 0], size }),
        pen.label('Name', shown.label, { at: [0, -1.05 * size], size: 0.7 * size }),
      ],
    };
  },
});
