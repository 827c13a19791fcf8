// Writes the example jet's model: npx tsx scripts/example-cockpit.ts
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type FaceToWrite, writeLods } from '../packages/formats/test/write-mlod.ts';
import { along, cross, dot, minus, type Point3 } from '../packages/graphics/src/index.ts';

// Points are metres right, up and forward from the pilot's eye, which is the model's origin.

const paint = (rgba: string): string => `#(argb,8,8,3)color(${rgba})`;
const PANEL = paint('0.27,0.29,0.31,1');
const WALL = paint('0.4,0.43,0.45,1');
const TRIM = paint('0.13,0.14,0.15,1');
const KEY = paint('0.55,0.57,0.58,1');
const SCREEN = paint('0.01,0.02,0.02,1');
const SKIN = paint('0.52,0.56,0.6,1');
const CUSHION = paint('0.24,0.28,0.2,1');
const AMBER = paint('0.45,0.28,0.05,1');
const COMBINER = paint('0.02,0.14,0.12,0.3');

const faces: FaceToWrite[] = [];
const onFileAxes = ([right, up, forward]: Point3): Point3 => [-right, up, -forward];
const mirrored = ([right, up, forward]: Point3): Point3 => [-right, up, forward];

/** It is turned to face the eye, since nothing else ever sees it. */
function face(texture: string, corners: Point3[], selection?: string): void {
  const [a, b, c] = corners as [Point3, Point3, Point3];
  const facesEye = dot(cross(minus(c, a), minus(b, a)), a) < 0;
  faces.push({ texture, selection, corners: (facesEye ? corners : corners.toReversed()).map(onFileAxes) });
}

function onBothSides(texture: string, corners: Point3[]): void {
  face(texture, corners);
  face(texture, corners.map(mirrored));
}

/** The faces between two lines of as many points, on both sides of the aircraft. */
function strip(texture: string, one: Point3[], other: Point3[]): void {
  for (let at = 1; at < one.length; at++)
    onBothSides(texture, [one[at - 1]!, one[at]!, other[at]!, other[at - 1]!]);
}

/** An upright rectangle round a point. */
const rectangle = (middle: Point3, width: number, height: number): Point3[] =>
  [
    [-1, 1],
    [1, 1],
    [1, -1],
    [-1, -1],
  ].map(([across, up]) => along(middle, [across! * width, up! * height, 0], 0.5));

/** A rectangle that stands out from what is behind it. */
function block(texture: string, middle: Point3, width: number, height: number, depth: number): void {
  const front = rectangle(middle, width, height);
  const back = front.map((corner) => along(corner, [0, 0, depth]));
  face(texture, front);
  for (const at of [0, 1, 3])
    face(texture, [front[at]!, front[(at + 1) % 4]!, back[(at + 1) % 4]!, back[at]!]);
}

/** A quarter of an ellipse across the aircraft, from its top down to the sill. */
const arch = (halfWidth: number, top: number, bottom: number, forward: number): Point3[] =>
  Array.from({ length: 9 }, (_, step) => {
    const angle = (step * Math.PI) / 16;
    return [halfWidth * Math.sin(angle), bottom + (top - bottom) * Math.cos(angle), forward];
  });

// The glass is square and upright. At this distance, 10° span the 0.33 that the HUD's bones give.
const HUD_DISTANCE = 0.56;
const HUD_SIDE = (HUD_DISTANCE * Math.tan(Math.PI / 18)) / 0.33;
const HUD_MIDDLE: Point3 = [0, (0.42 - 0.5) * HUD_SIDE, HUD_DISTANCE];
const SCREEN_SIDE = 0.19;
const SCREENS = { left: [-0.2, -0.385, 0.62], right: [0.2, -0.385, 0.62] } as const;

const glass = rectangle(HUD_MIDDLE, HUD_SIDE, HUD_SIDE);
face(COMBINER, glass);
for (const side of [-1, 1]) {
  block(
    TRIM,
    along(HUD_MIDDLE, [(side * (HUD_SIDE + 0.008)) / 2, -0.02, -0.004]),
    0.008,
    HUD_SIDE + 0.04,
    0.012,
  );
}
block(TRIM, [0, -0.2, 0.55], HUD_SIDE + 0.02, 0.045, 0.03);

// The glare shield, and the panel under it.
const SILL = -0.36;
strip(TRIM, arch(0.46, -0.215, SILL, 0.6), arch(0.46, -0.222, SILL, 0.66));
strip(TRIM, arch(0.46, -0.215, SILL, 0.6), arch(0.445, -0.228, SILL, 0.6));
strip(PANEL, arch(0.46, -0.22, SILL, 0.64), arch(0.46, -0.75, -0.75, 0.64));
for (const middle of Object.values(SCREENS)) {
  block(TRIM, along(middle, [0, 0, 0.002]), SCREEN_SIDE + 0.05, SCREEN_SIDE + 0.05, 0.02);
  face(SCREEN, rectangle(middle, SCREEN_SIDE, SCREEN_SIDE));
  for (const step of [-1.5, -0.5, 0.5, 1.5]) {
    const [near, far] = [step * 0.042, SCREEN_SIDE / 2 + 0.0125];
    for (const [right, up] of [
      [near, far],
      [near, -far],
      [far, near],
      [-far, near],
    ])
      face(KEY, rectangle(along(middle, [right!, up!, 0]), 0.014, 0.014));
  }
}
block(TRIM, [0, -0.36, 0.6], 0.12, 0.17, 0.04);
face(AMBER, rectangle([0, -0.3, 0.598], 0.09, 0.022), 'caution');
for (let key = 0; key < 12; key++)
  face(KEY, rectangle([((key % 3) - 1) * 0.032, -0.34 - Math.floor(key / 3) * 0.027, 0.598], 0.022, 0.018));

// The tub: sills, walls, consoles and floor.
const lengthwise = (right: number, up: number): Point3[] => [
  [right, up, 0.64],
  [right, up, -0.6],
];
strip(TRIM, lengthwise(0.5, SILL), lengthwise(0.44, SILL));
strip(WALL, lengthwise(0.44, SILL), lengthwise(0.44, -0.62));
strip(PANEL, lengthwise(0.44, -0.62), lengthwise(0.26, -0.66));
strip(WALL, lengthwise(0.26, -0.66), lengthwise(0.26, -1));
strip(TRIM, lengthwise(0.26, -1), lengthwise(0, -1));
face(TRIM, rectangle([0, -0.85, 0.641], 0.9, 0.3));
face(WALL, rectangle([0, -0.65, -0.6], 1, 0.7));
block(CUSHION, [0, -0.5, -0.22], 0.44, 0.65, -0.1);
block(TRIM, [0, -0.02, -0.2], 0.24, 0.3, -0.12);
face(CUSHION, [
  [-0.22, -0.8, -0.22],
  [0.22, -0.8, -0.22],
  [0.22, -0.76, 0.25],
  [-0.22, -0.76, 0.25],
]);
block(TRIM, [0, -0.78, 0.38], 0.035, 0.4, 0.035);

// The canopy's two bows, then the nose and the wings.
for (const forward of [0.5, -0.45]) {
  strip(TRIM, arch(0.5, 0.26, SILL, forward), arch(0.478, 0.24, SILL, forward));
  strip(PANEL, arch(0.478, 0.24, SILL, forward), arch(0.478, 0.24, SILL, forward * 1.06));
}
strip(SKIN, arch(0.5, -0.37, -0.5, 0.67), arch(0.05, -1.05, -1.1, 3.4));
strip(SKIN, arch(0.5, -0.28, -0.5, -0.6), arch(0.4, -0.5, -0.9, -7));
onBothSides(SKIN, [
  [0.5, -0.75, 0],
  [4.6, -0.85, -4.4],
  [4.6, -0.85, -5.4],
  [0.5, -0.75, -5.6],
]);
onBothSides(SKIN, [
  [0.6, -0.7, -5],
  [1.2, 1.5, -6.9],
  [1.2, 1.5, -7.6],
  [0.6, -0.7, -7.2],
]);

faces.push({
  corners: [
    [0, -0.62, -0.03],
    [0, 1.38, -0.03],
    [0, -0.62, 0.97],
  ],
  selection: 'proxy:pilot.001',
});

const memoryPoints = (name: string, [topLeft, topRight, , bottomLeft]: Point3[]): Record<string, Point3> => ({
  [`${name}_top_left`]: onFileAxes(topLeft!),
  [`${name}_top_right`]: onFileAxes(topRight!),
  [`${name}_bottom_left`]: onFileAxes(bottomLeft!),
});
const namedPoints = {
  ...memoryPoints('hud', glass),
  ...memoryPoints('left', rectangle(SCREENS.left, SCREEN_SIDE, SCREEN_SIDE)),
  ...memoryPoints('right', rectangle(SCREENS.right, SCREEN_SIDE, SCREEN_SIDE)),
};
writeFileSync(
  join(import.meta.dirname, '../fixtures/jet-hud/jet.p3d'),
  writeLods([
    { resolution: 1100, faces },
    { resolution: 1e15, namedPoints },
  ]),
);
