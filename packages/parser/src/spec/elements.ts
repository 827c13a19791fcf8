import { RADAR, SENSOR } from './contacts.ts';
import type { ClassSpec, Evidence } from './entry.ts';
import { DISPLAYS, LETTERING, LINE_TYPE, PAINT, properties, READING, STROKE, typesOf } from './properties.ts';
import { SCALE } from './scale.ts';

const clipCorner = (summary: string, fallback: readonly [number, number]) =>
  ({ type: 'pair', unit: DISPLAYS, default: fallback, range: [0, 1], summary, evidence: 'seen' }) as const;

const point = (summary: string, evidence: Evidence) =>
  ({ type: 'point', isRequired: true, summary, evidence }) as const;

export const ELEMENT = properties({
  type: { type: 'text', default: 'group', summary: 'Which kind of element it is.', evidence: 'seen' },
});

export const GROUP = properties({
  condition: { type: 'expression', summary: 'Shows the group while it is above 0.5.', evidence: 'mods' },
  ...PAINT,
  clipTL: clipCorner('The top left corner of the box outside which nothing is drawn.', [0, 0]),
  clipBR: clipCorner('The bottom right corner of that box.', [1, 1]),
  clipTLParallax: {
    ...clipCorner('As `clipTL`, for a box that moves with the parallax.', [0, 0]),
    evidence: 'guess',
  },
  clipBRParallax: {
    ...clipCorner('As `clipBR`, for a box that moves with the parallax.', [1, 1]),
    evidence: 'guess',
  },
  blinkingPattern: {
    type: 'numbers',
    unit: 's',
    default: [],
    summary: 'How long each phase lasts, as the group is shown and hidden by turns.',
    evidence: 'wiki',
  },
  blinkingStartsOn: {
    type: 'boolean',
    default: false,
    summary: 'Shows the group in the first phase.',
    evidence: 'wiki',
  },
  width: { ...STROKE.width, evidence: 'guess' },
});

export const LINE = properties({
  points: {
    type: 'points',
    isRequired: true,
    summary: 'The points to join; `{}` ends one stroke and starts the next.',
    evidence: 'seen',
  },
  ...STROKE,
  lineType: LINE_TYPE,
});

export const TEXT = properties({
  ...READING,
  source: { ...READING.source, sourceTypes: ['string', 'float'], summary: 'The text or number to show.' },
  text: {
    type: 'text',
    default: '',
    summary: 'What the source `static` shows, or the strftime format of `time`.',
    evidence: 'wiki',
  },
  ...LETTERING,
  pos: point('The top of the line of text.', 'seen'),
  right: point('One line height from `pos`, along the text.', 'seen'),
  down: point('The bottom of the line of text, below `pos`.', 'seen'),
});

export const POLYGON = properties({
  points: { type: 'faces', isRequired: true, summary: 'The faces to fill.', evidence: 'seen' },
  texture: {
    type: 'text',
    summary:
      'A picture whose colour and alpha multiply the group’s, laid on each face clockwise from its top left.',
    evidence: 'seen',
  },
});

export const PYLON_ICON = properties({
  pos: point('Where the icon’s (0,0) goes.', 'wiki'),
  pylon: { type: 'integer', default: 1, summary: 'The pylon’s number, from 1.', evidence: 'wiki' },
  name: {
    type: 'text',
    isRequired: true,
    summary: 'The class to draw from the magazine’s `mfdElements`.',
    evidence: 'wiki',
  },
});

const element = typesOf('element', ELEMENT);

export const ELEMENT_CLASSES: readonly ClassSpec[] = [
  element('group', 'Draws the classes written in it, in order, but none that it inherits.', 'mods', GROUP),
  element('line', 'Draws strokes through points.', 'seen', LINE),
  element('text', 'Draws a text or a number.', 'seen', TEXT),
  element('polygon', 'Fills triangles and quadrilaterals.', 'seen', POLYGON),
  element('scale', 'Draws a moving tape of ticks and labels, which no bone can move.', 'seen', {
    ...READING,
    ...SCALE,
    ...STROKE,
    ...LETTERING,
  }),
  element('pylonIcon', 'Draws the icon that the magazine on a pylon brings with it.', 'wiki', PYLON_ICON),
  element('radar', 'Marks each contact where it is seen along the nose.', 'wiki', RADAR),
  element('radarToView', 'Marks each contact where it is seen along the view.', 'wiki', RADAR),
  element(
    'sensor',
    'Shows contacts from above, each as the group for its kind, such as `class targetAirEnemy`. Its sector follows the vehicle’s sensors.',
    'seen',
    SENSOR,
  ),
];
