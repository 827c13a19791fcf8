import { DISPLAYS, LINE_TYPE, PROJECTION, properties, STROKE } from './properties.ts';

export const RADAR = properties({
  ...PROJECTION,
  points: {
    type: 'points',
    summary: 'The line round each contact, unless a class such as `pointsHeliEnemy` has a `Draw` for it.',
    evidence: 'wiki',
  },
  ...STROKE,
});

export const SENSOR = properties({
  pos: { type: 'point', isRequired: true, summary: 'The picture’s top left corner.', evidence: 'seen' },
  down: { type: 'point', isRequired: true, summary: 'The picture’s bottom right corner.', evidence: 'seen' },
  range: {
    type: 'expression',
    unit: 'm',
    default: 8000,
    summary: 'The distance from the middle of the picture to its edge.',
    evidence: 'mods',
  },
  showTargetTypes: {
    type: 'integer',
    default: 2047,
    range: [0, 2047],
    summary:
      'The sum of what to show: 1 sectors, 2 threats, 4 the marked target, 8 own and 16 remote detections, ' +
      '32 active and 64 passive sensors, 128 ground, 256 air, 512 men, 1024 laser and night-vision marks.',
    evidence: 'mods',
  },
  ...STROKE,
  sensorLineType: {
    ...LINE_TYPE,
    summary: 'The `lineType` of the wedge of a threat that tracks.',
    evidence: 'mods',
  },
  sensorLineWidth: {
    ...STROKE.width,
    summary: 'How thick that wedge’s lines are; 0 hides it.',
    evidence: 'mods',
  },
  targetLineLength: {
    type: 'number',
    unit: DISPLAYS,
    default: 0,
    summary: 'How long the tick along a contact’s course is.',
    evidence: 'guess',
  },
  targetLineWidth: { ...STROKE.width, summary: 'How thick that tick is.', evidence: 'guess' },
});
