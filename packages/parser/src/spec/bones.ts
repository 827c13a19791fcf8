import type { ClassSpec, Evidence } from './entry.ts';
import { DISPLAYS, PROJECTION, properties, READING, REFRESH, typesOf } from './properties.ts';

const position = (summary: string, evidence: Evidence) =>
  ({ type: 'pair', unit: DISPLAYS, default: [0, 0], summary, evidence }) as const;

const angle = (summary: string) =>
  ({ type: 'number', unit: '°', default: 0, summary, evidence: 'seen' }) as const;

export const BONE = properties({
  type: { type: 'text', isRequired: true, summary: 'Which kind of bone it is.', evidence: 'wiki' },
});

export const FIXED = properties({ pos: position('How far it moves a point.', 'seen') });

export const TRAVEL = properties({
  ...READING,
  sourceModulo: {
    type: 'number',
    default: 0,
    summary: 'Unless it is 0, only the remainder by it counts, after `sourceOffset`.',
    evidence: 'wiki',
  },
  min: { type: 'number', default: 0, summary: 'The scaled value at which it starts.', evidence: 'wiki' },
  max: { type: 'number', default: 1, summary: 'The scaled value at which it stops.', evidence: 'wiki' },
});

export const LINEAR = properties({
  minPos: position('Where it is at `max`, despite the name.', 'seen'),
  maxPos: position('Where it is at `min`, despite the name.', 'seen'),
});

export const STRETCH = properties({
  aspectRatio: {
    type: 'number',
    default: 1,
    summary: 'Stretches its circle along y; the display’s width over its height keeps that round.',
    evidence: 'mods',
  },
});

export const ROTATIONAL = properties({
  center: position('What it turns about.', 'seen'),
  minAngle: angle('The clockwise turn at `min`.'),
  maxAngle: angle('The clockwise turn at `max`.'),
  ...STRETCH,
});

export const AIM = properties({
  ...PROJECTION,
  projection: {
    type: 'integer',
    default: 1,
    range: [0, 1],
    summary: 'Flat (1), or by angle (0), which makes `pos0` an offset and `pos10` a scale.',
    evidence: 'wiki',
  },
  ...REFRESH,
});

export const VECTOR = properties({
  source: { ...READING.source, sourceTypes: ['vector'], summary: 'The direction that it follows.' },
  ...AIM,
});

export const HORIZON = properties({
  angle: { ...angle('How far above the horizon its line is.'), range: [-90, 90] },
  pos0: { ...PROJECTION.pos0, evidence: 'seen' },
  pos10: {
    ...PROJECTION.pos10,
    summary:
      'A position whose distance from `pos0` is √2 times what 10° takes: so 1.414 times a vector bone’s, to be conformal.',
    evidence: 'seen',
  },
});

export const ILS = properties({
  pos0: PROJECTION.pos0,
  pos3: position('Where a direction 3° right and 3° down falls.', 'wiki'),
});

export const LIMIT = properties({
  limits: {
    type: 'box',
    unit: DISPLAYS,
    default: [0, 0, 1, 1],
    summary: 'The left, top, right and bottom of the box.',
    evidence: 'wiki',
  },
});

export const NORMALIZED = properties({
  limit: { type: 'number', unit: DISPLAYS, default: 1, summary: 'The greatest length.', evidence: 'mods' },
  ...STRETCH,
});

const bone = typesOf('bone', BONE);

export const BONE_CLASSES: readonly ClassSpec[] = [
  bone('fixed', 'Moves a point by a constant amount.', 'seen', FIXED),
  bone('linear', 'Slides a point along a line as a number changes.', 'seen', { ...TRAVEL, ...LINEAR }),
  bone('rotational', 'Turns a point as a number changes; at 0°, +y points up.', 'seen', {
    ...TRAVEL,
    ...ROTATIONAL,
  }),
  bone('vector', 'Moves a point to where a direction falls on the display.', 'wiki', VECTOR),
  bone('turret', 'A vector bone whose source is `turret`.', 'wiki', AIM),
  bone('turretToView', 'A vector bone whose source is `turretToView`.', 'wiki', AIM),
  bone(
    'horizon',
    'Carries one rung of a pitch ladder, by the aircraft’s attitude. Its span and its offsets shrink by √2.',
    'seen',
    HORIZON,
  ),
  bone('horizonToView', 'As `horizon`, by the view’s attitude.', 'mods', HORIZON),
  bone('ils', 'Moves a point towards the glide path.', 'wiki', ILS),
  bone('limit', 'Keeps a point inside a box.', 'wiki', LIMIT),
  bone('normalizedOrSmaller', 'Keeps a point within a distance of (0,0).', 'mods', NORMALIZED),
];
