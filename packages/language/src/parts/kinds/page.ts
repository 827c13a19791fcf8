import type { Vec2 } from '@boresight/parser';
import { definePart } from '../part.ts';
import type { TextPlace } from '../pen.ts';
import { number, text } from '../settings.ts';
import { box, moved, type Stroke, through, widthOfText } from '../shapes.ts';

const SIZE = 0.04;
const TICK = 0.018;
const INSET = 0.032;

/** Where a share of the way along each edge is, and which way leads inwards from it. */
const EDGES = {
  Bottom: { at: (share: number): Vec2 => [share, 1], inwards: [0, -1], align: 'center' },
  Left: { at: (share: number): Vec2 => [0, share], inwards: [1, 0], align: 'right' },
  Right: { at: (share: number): Vec2 => [1, share], inwards: [-1, 0], align: 'left' },
} as const;

interface Button {
  readonly name: string;
  readonly words: string;
  readonly place: TextPlace;
  readonly tick: Stroke;
}

export const page = definePart({
  name: 'Page',
  title: 'Page with bezel labels',
  summary: 'A page that shows while a user value holds its number, with a label for each button round it.',
  settings: {
    title: text('Title', 'NAV'),
    slot: number('User value', 0, 0, 49, 1),
    value: number('Page number', 0, 0, 99, 1),
    bottom: text('Bottom', 'ENG, NAV, WPN, FUEL, MENU'),
    left: text('Left', 'MAP, , WPT, , TGT'),
    right: text('Right', 'IN, OUT, , , DCLT'),
  },
  sample: ({ slot, value }) => ({ [`user${slot}`]: value }),
  draw({ title, slot, value, bottom, left, right }, rig) {
    const { aspect } = rig.target;
    const pen = rig.fixed([0, 0]);
    const buttons = [
      ...buttonsOn('Bottom', bottom, aspect),
      ...buttonsOn('Left', left, aspect),
      ...buttonsOn('Right', right, aspect),
    ];
    const own = buttons.find(({ words, place }) => words === title.trim() && place.align === 'center');
    const strokes = [
      through(0.04, 0.1, aspect - 0.04, 0.1),
      ...buttons.map(({ tick }) => tick),
      ...(own ? [moved(box(widthOfText(own.words.length, SIZE) / 2, 0.6 * SIZE), own.place.at)] : []),
    ];
    return {
      // Simple Expressions have no ==.
      properties: { condition: `abs(user${slot} - ${value}) < 0.5` },
      classes: [
        pen.line('Bezel', strokes),
        ...pen.labels([
          ['Title', title.trim(), { at: [aspect / 2, 0.058], size: 1.25 * SIZE }],
          ...buttons.map(({ name, words, place }) => [name, words, place] as const),
        ]),
      ],
    };
  },
});

/** Labels are parted by commas, and spread evenly. An empty one leaves its button blank. */
function buttonsOn(edge: keyof typeof EDGES, labels: string, aspect: number): Button[] {
  const { at, inwards, align } = EDGES[edge];
  return labels.split(',').flatMap((label, index, { length }) => {
    const [x, y] = at((index + 1) / (length + 1));
    const inset = (by: number): Vec2 => [x * aspect + by * inwards[0], y + by * inwards[1]];
    const place = { at: inset(align === 'center' ? INSET + SIZE / 2 : INSET), size: SIZE, align };
    const words = label.trim();
    return words ? { name: `${edge}${index + 1}`, words, place, tick: [inset(0), inset(TICK)] } : [];
  });
}
