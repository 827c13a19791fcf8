import type { ClassSpec } from './entry.ts';
import { PAINT, properties } from './properties.ts';

const memoryPoint = (corner: string) =>
  ({
    type: 'text',
    default: '',
    summary: `The model’s memory point at the ${corner} corner.`,
    evidence: 'wiki',
  }) as const;

const border = (side: string) =>
  ({
    type: 'number',
    default: 0,
    summary: `The share of the glass that is left unused at the ${side}. It may be negative, or above 1.`,
    evidence: 'seen',
  }) as const;

const helmetVector = (summary: string, fallback: readonly [number, number, number]) =>
  ({ type: 'triple', unit: 'm', default: fallback, summary, evidence: 'wiki' }) as const;

export const DISPLAY = properties({
  topLeft: memoryPoint('top left'),
  topRight: memoryPoint('top right'),
  bottomLeft: memoryPoint('bottom left'),
  borderLeft: border('left'),
  borderRight: border('right'),
  borderTop: border('top'),
  borderBottom: border('bottom'),
  helmetMountedDisplay: {
    type: 'boolean',
    default: false,
    summary: 'Makes it move with the head, in place of the memory points and borders.',
    evidence: 'wiki',
  },
  helmetPosition: helmetVector(
    'A helmet display’s top left corner: right of, above and ahead of the eye.',
    [-0.0375, 0.0375, 0.1],
  ),
  helmetRight: helmetVector('A helmet display’s top edge, from left to right.', [0.075, 0, 0]),
  helmetDown: helmetVector('A helmet display’s left edge, from top to bottom.', [0, -0.075, 0]),
  enableParallax: {
    type: 'boolean',
    default: false,
    summary: 'Shifts the picture as the head moves, like a collimated HUD.',
    evidence: 'mods',
  },
  color: { ...PAINT.color, default: [0, 1, 0, 1] },
  alpha: PAINT.alpha,
  font: {
    type: 'text',
    // In a capture of a display that names no font, four digits measure 0.424 against this one's 0.422.
    default: 'RobotoCondensed',
    summary: 'The class in `CfgFontFamilies` that every text uses.',
    evidence: 'seen',
  },
  fontHelicopterHUD: { type: 'text', summary: 'The font, if `font` is left out.', evidence: 'wiki' },
  turret: {
    type: 'numbers',
    default: [-2],
    summary:
      'The path of the turret whose weapons feed the sources; -1 is the driver, and -2 leaves it open.',
    evidence: 'wiki',
  },
});

const light = (summary: string) =>
  ({ type: 'triple', default: [0, 0, 0], hasNoEffect: true, summary, evidence: 'seen' }) as const;

export const MATERIAL = properties({
  ambient: light('How much red, green and blue it takes from the surroundings.'),
  diffuse: light('How much red, green and blue it takes from the sun.'),
  emissive: light('How much red, green and blue it gives off.'),
});

export const VEHICLE = properties({
  defaultUserMFDvalues: {
    type: 'numbers',
    default: [],
    summary: 'What `user0`, `user1` and so on start as; the rest start as 0.',
    evidence: 'mods',
  },
  mfdMaxUserValues: {
    type: 'integer',
    default: 50,
    range: [0, 256],
    summary: 'How many user values there are.',
    evidence: 'wiki',
  },
});

export const DISPLAY_CLASSES: readonly ClassSpec[] = [
  {
    name: 'display',
    role: 'display',
    summary: 'A class in a vehicle’s or a turret’s `class MFD`, which holds `class Bones` and `class Draw`.',
    evidence: 'wiki',
    properties: Object.values(DISPLAY),
  },
  {
    name: 'material',
    role: 'material',
    summary: 'A display’s `class material`. It gives no gain that can be predicted, so none is applied.',
    evidence: 'seen',
    properties: Object.values(MATERIAL),
  },
  {
    name: 'vehicle',
    role: 'vehicle',
    summary: 'A class in `CfgVehicles`, of whose many properties these concern its displays.',
    evidence: 'wiki',
    properties: Object.values(VEHICLE),
  },
];
