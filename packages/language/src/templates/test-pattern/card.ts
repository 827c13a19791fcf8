import type { NewClass } from '../../edits/text/print.ts';
import { definePart, type Part } from '../../parts/part.ts';
import type { Pen } from '../../parts/pen.ts';
import type { Rig } from '../../parts/rig.ts';
import { closed, rectangle, steps, through } from '../../parts/shapes.ts';

/** What a display must differ in to show a card, since these are set for a whole display. */
export type Layer = 'Glass' | 'Monospace' | 'Parallax' | 'Helmet';

/** One rule that no capture from the game has settled. */
export interface Card {
  readonly name: string;
  readonly title: string;
  /** What the pilot does before the screenshot. */
  readonly task: string;
  /** What shows if Boresight's rule is right. */
  readonly expected: string;
  readonly layer?: Layer;
  /** `pen` measures from the display's top left corner. There is room from 0.2 to 0.84 down. */
  draw(pen: Pen, rig: Rig): NewClass[];
}

const DEGREES_PER_RADIAN = 57.2958;
const ARM = 0.06;
export const NOTE_SIZE = 0.036;

const STATE = [
  ['PITCH', 'horizonDive', DEGREES_PER_RADIAN],
  ['BANK', 'horizonBank', DEGREES_PER_RADIAN],
  ['HDG', 'heading', 1],
  ['M/S', 'speed', 1],
  ['V/S', 'vspeed', 1],
] as const;

export const note = (pen: Pen, name: string, words: string, x: number, y: number): NewClass =>
  pen.label(name, words, { at: [x, y], size: NOTE_SIZE });

/** Ticks a twentieth of the display apart, standing on a line. */
export const ruler = (pen: Pen, y: number): NewClass =>
  pen.line('Ruler', [
    through(0.1, y, 0.9, y),
    ...steps(0.1, 0.9, 16).map((x, at) => through(x, y, x, y - (at % 2 ? 0.01 : 0.02))),
  ]);

/** `headings` are drawn for every card on the plain glass, so that they stay put and in one font. */
export const partOfCard = (
  card: Card,
  index: number,
  { headings, figure }: { headings: boolean; figure: boolean },
): Part =>
  definePart({
    name: card.name,
    title: card.title,
    summary: `Card ${index + 1}. ${card.task} Expected: ${card.expected}`,
    settings: {},
    draw(_, rig) {
      const pen = rig.fixed([0, 0]);
      const words = pen.labels([
        ['Title', `${index + 1}  ${card.title}`, { at: [0.5, 0.06], size: 0.056 }],
        ['Task', card.task, { at: [0.5, 0.118], size: NOTE_SIZE }],
        ['Expected', `Expected: ${card.expected}`, { at: [0.5, 0.16], size: NOTE_SIZE }],
      ]);
      return {
        properties: { condition: `abs(user0 - ${index}) < 0.5` },
        classes: [...(headings ? words : []), ...(figure ? card.draw(pen, rig) : [])],
      };
    },
  });

export const cornerMarks = definePart({
  name: 'Corners',
  title: 'Corner marks',
  summary: "The display's four corners, to line a screenshot up by. The top left one is filled.",
  settings: {},
  draw(_, rig) {
    const pen = rig.fixed([0, 0]);
    const corners = rectangle(0, 0, 1, 1).map(([x, y]) =>
      through(x, Math.abs(y - ARM), x, y, Math.abs(x - ARM), y),
    );
    const inner = rectangle(0, 0, 1, 1).map(([x, y]) =>
      closed(rectangle(x, y, Math.abs(x - ARM / 3), Math.abs(y - ARM / 3))),
    );
    const readings = STATE.flatMap(([label, source, sourceScale], at) => {
      const x = 0.18 + 0.16 * at;
      return [
        pen.label(`${source}Name`, label, { at: [x, 0.9], size: 0.03 }),
        pen.text(
          `${source}Value`,
          { source, sourceScale, sourcePrecision: 1 },
          { at: [x, 0.942], size: 0.044 },
        ),
      ];
    });
    return {
      classes: [
        pen.line('Marks', [...corners, ...inner.slice(1)], { width: 6 }),
        pen.polygon('TopLeft', [rectangle(0, 0, ARM / 2, ARM / 2)]),
        { name: 'State', comment: 'To draw the same moment in Boresight.', classes: readings },
      ],
    };
  },
});
