// Rules about lines, colours and letters. They hold in any state, so the aircraft may stand on the ground.

import type { NewClass } from '../../edits/text/print.ts';
import type { Pen, Properties } from '../../parts/pen.ts';
import { rectangle, through } from '../../parts/shapes.ts';
import { type Card, NOTE_SIZE, note, ruler } from './card.ts';

const PARKED = 'Park, and zoom in on the glass.';
const SHARES = [1, 0.75, 0.5, 0.25];

const caption = (pen: Pen, name: string, words: string, y: number): NewClass =>
  pen.label(`${name}Name`, words, { at: [0.1, y], size: 0.03, align: 'right' });

/** A row of four squares, each in a group with these properties. */
const swatches = (pen: Pen, name: string, y: number, paintOf: (share: number) => Properties): NewClass[] =>
  SHARES.map((share, at) => ({
    name: `${name}${at + 1}`,
    properties: paintOf(share),
    classes: [pen.polygon('Square', [rectangle(0.1 + 0.2 * at, y, 0.29 + 0.2 * at, y + 0.11)])],
  }));

export const DRAWING_CARDS: readonly Card[] = [
  {
    name: 'Dashes',
    title: 'Dash lengths',
    task: PARKED,
    expected: 'as many dashes as the preview draws.',
    draw: (pen) => [
      ...[1, 2, 3].flatMap((lineType) => {
        const y = 0.1 + 0.16 * lineType;
        return [
          caption(pen, `Type${lineType}`, `lineType ${lineType}, at widths 2 and 6`, y),
          pen.line(`Thin${lineType}`, [through(0.1, y + 0.04, 0.9, y + 0.04)], { lineType, width: 2 }),
          pen.line(`Thick${lineType}`, [through(0.1, y + 0.08, 0.9, y + 0.08)], { lineType, width: 6 }),
        ];
      }),
      ruler(pen, 0.79),
    ],
  },
  {
    name: 'Widths',
    title: 'Default line width',
    task: PARKED,
    expected: 'each line alike on the left and on the right.',
    draw: (pen) => [
      caption(pen, 'Unset', 'No width, and width 1', 0.34),
      pen.line('Unset', [through(0.1, 0.4, 0.49, 0.4)], { width: undefined }),
      pen.line('One', [through(0.51, 0.4, 0.9, 0.4)], { width: 1 }),
      caption(pen, 'Grouped', 'No width in a group of width 10, and width 10', 0.56),
      {
        name: 'Group',
        properties: { width: 10 },
        classes: [pen.line('Unset', [through(0.1, 0.62, 0.49, 0.62)], { width: undefined })],
      },
      pen.line('Ten', [through(0.51, 0.62, 0.9, 0.62)], { width: 10 }),
    ],
  },
  {
    name: 'Opacity',
    title: 'Opacity',
    task: 'Park, with an even sky behind the glass.',
    expected: 'two rows alike, each fading to the right.',
    draw: (pen) => [
      ...SHARES.map((share, at) => note(pen, `Share${at + 1}`, String(share), 0.195 + 0.2 * at, 0.78)),
      caption(pen, 'Alpha', 'alpha', 0.33),
      ...swatches(pen, 'Alpha', 0.36, (alpha) => ({ color: [0, 1, 0, 1], alpha })),
      caption(pen, 'Fourth', "A colour's fourth part, with no alpha", 0.58),
      ...swatches(pen, 'Fourth', 0.61, (share) => ({ color: [0, 1, 0, share] })),
    ],
  },
  {
    name: 'Blinking',
    title: 'Blinking',
    task: 'Any moment will do.',
    expected: 'one square lit, and mostly the left one.',
    draw: (pen) =>
      [1, 0].flatMap((blinkingStartsOn) => {
        const x = 0.7 - 0.4 * blinkingStartsOn;
        const square = pen.polygon('Square', [rectangle(x - 0.1, 0.38, x + 0.1, 0.58)]);
        return [
          {
            name: `Starts${blinkingStartsOn}`,
            properties: { blinkingPattern: [3, 1], blinkingStartsOn },
            classes: [square],
          },
          note(pen, `Name${blinkingStartsOn}`, `blinkingStartsOn = ${blinkingStartsOn}`, x, 0.63),
        ];
      }),
  },
  {
    name: 'Numbers',
    title: 'Texts and numbers',
    task: PARKED,
    expected: '1.25, then nothing, then ABC across the line.',
    draw(pen) {
      const number = { source: 'user', sourceIndex: 1, sourceOffset: 1.25 };
      const at = (y: number) => ({ at: [0.72, y], size: 0.06 }) as const;
      const unknown = pen.label('Unknown', 'ABC', at(0.68));
      return [
        caption(pen, 'Precise', 'sourcePrecision = -1', 0.36),
        pen.text('Precise', { ...number, sourcePrecision: -1 }, at(0.36)),
        caption(pen, 'Beyond', 'A value above its max', 0.52),
        pen.text('Beyond', { ...number, min: 0, max: 1 }, at(0.52)),
        caption(pen, 'Unknown', 'An unknown align', 0.68),
        pen.line('Anchor', [through(0.72, 0.62, 0.72, 0.74)], { width: 1 }),
        { ...unknown, properties: { ...unknown.properties, align: 'middle' } },
      ];
    },
  },
  {
    name: 'Monospace',
    title: 'Width of EtelkaMonospacePro',
    task: PARKED,
    expected: 'lines that end where they do in the preview.',
    layer: 'Monospace',
    draw: (pen) => [
      ...pen.labels(
        ['01234567890123456789', 'MMMMMMMMMMMMMMMMMMMM', 'iiiiiiiiiiiiiiiiiiii'].map(
          (words, at) =>
            [
              `Line${at + 1}`,
              words,
              { at: [0.1, 0.4 + 0.1 * at], size: 1.5 * NOTE_SIZE, align: 'right' },
            ] as const,
        ),
      ),
      ruler(pen, 0.7),
    ],
  },
];
