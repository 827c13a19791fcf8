import { createAssets } from '@boresight/graphics';
import { expect, it } from 'vitest';
import { rasterise } from './rasterise.ts';

const assets = createAssets({ read: () => undefined, fontFamily: () => undefined, onFault() {} });
const pose = { position: [0, 0, 0], right: [1, 0, 0], up: [0, 1, 0], forward: [0, 0, 1] };
const SIDE = 8;
const [RED, GREEN, SKY] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];
const solid = (rgb, alpha = 1) => ({
  color: [...rgb.map((part) => part / 255), alpha],
  isUnlit: true,
  blend: 'glass',
});

/** It fills the view at that distance, and faces the eye. */
const wall = (metres, material) => ({
  positions: Float32Array.of(-1, 1, 1, -1, -1, 1, 1, -1, 1, 1, 1, 1).map((part) => part * metres),
  indices: Uint32Array.of(0, 1, 2, 0, 2, 3),
  uvs: Float32Array.of(0, 0, 0, 1, 1, 1, 1, 0),
  material,
});

function draw({ cockpit = [], outside = [], screens = [], pictures = [], ...rest }) {
  const scene = {
    camera: { inWorld: pose, inAircraft: pose, tanHalfHeight: 1 },
    cockpit,
    screens,
    outside: {
      meshes: outside.map((mesh) => ({ mesh })),
      sky: { gradient: [{ elevationDegrees: 0, color: [0, 0, 1] }], glows: [] },
      light: { towardsSun: [0, 0, -1], sun: [0.5, 0.5, 0.5], ambient: [0.25, 0.25, 0.25] },
      haze: { color: [1, 1, 1], distanceMetres: 1e9 },
      treatments: [],
      ...rest,
    },
  };
  const { rgba } = rasterise(scene, pictures, assets, { width: SIDE, height: SIDE });
  return (x = 4, y = 4) => [...rgba.subarray(4 * (y * SIDE + x), 4 * (y * SIDE + x) + 3)];
}
const about = (rgb) => rgb.map((part) => expect.closeTo(part, -0.7));

it('draws the nearer of two faces, and the cockpit before any outside', () => {
  expect(draw({ cockpit: [wall(2, solid(GREEN)), wall(1, solid(RED))] })()).toEqual(RED);
  expect(draw({ cockpit: [wall(5, solid(GREEN))], outside: [wall(2, solid(RED))] })()).toEqual(GREEN);
});

it('leaves out a face that is seen from behind', () => {
  const turned = { ...wall(1, solid(RED)), indices: Uint32Array.of(0, 2, 1, 0, 3, 2) };
  expect(draw({ cockpit: [turned] })()).toEqual(SKY);
});

it('blends glass once, along the diagonal too', () => {
  const pixel = draw({ cockpit: [wall(1, solid(RED, 0.5))] });
  for (let at = 0; at < SIDE; at++)
    expect([pixel(at, at), pixel(at, 0)]).toEqual([about([128, 0, 128]), about([128, 0, 128])]);
});

it('cuts a floor that passes under the eye', () => {
  const floor = {
    ...wall(1, solid(GREEN)),
    positions: Float32Array.of(-99, -1, 99, -99, -1, -9, 99, -1, -9, 99, -1, 99),
  };
  const pixel = draw({ outside: [floor] });
  expect([pixel(4, 3), pixel(4, 7)]).toEqual([SKY, about(GREEN)]);
});

it("puts a texture's first row at the top, and a stand-in for one that is missing", () => {
  const rows = [RED, RED, GREEN, GREEN].flatMap((rgb) => [...rgb, 255]);
  const texture = { width: 1, height: 4, rgba: Uint8Array.from(rows) };
  const pixel = draw({ cockpit: [wall(1, { ...solid([255, 255, 255]), texture })] });
  expect([pixel(4, 2), pixel(4, 5)]).toEqual([RED, GREEN]);
  const gone = { ...solid([255, 255, 255]), texture: 'gone.paa', standIn: [0, 1, 0, 1] };
  expect(draw({ cockpit: [wall(1, gone)] })()).toEqual(GREEN);
});

it('lights a face by its angle to the sun, and hazes what is far', () => {
  expect(draw({ cockpit: [wall(1, { color: [1, 0, 0, 1] })] })()).toEqual([191, 0, 0]);
  const haze = { color: [1, 1, 1], distanceMetres: 10 };
  expect(draw({ outside: [wall(1000, solid(RED))], haze })()).toEqual([255, 255, 255]);
});

it('shows a screen on its glass, hides it behind a frame, and hides no helmet', () => {
  const quad = { topLeft: [-1, 1, 1], right: [2, 0, 0], down: [0, -2, 0] };
  const pictures = [{ width: 1, height: 1, rgba: Uint8Array.of(...GREEN, 255) }];
  const seen = (metres, isOnTop) =>
    draw({ cockpit: [wall(metres, solid(RED))], screens: [{ quad, isOnTop }], pictures })();
  expect([seen(1, false), seen(0.9, false), seen(0.9, true)]).toEqual([GREEN, RED, GREEN]);
});
