import { writeFxy, writePaa } from '@boresight/formats/testing';
import {
  type Assets,
  type Color,
  createAssets,
  type DrawItem,
  DrawList,
  type ItemKind,
  type Picture,
} from '@boresight/graphics';

type Fields = Partial<Omit<DrawItem, 'color' | 'clip'>> & {
  color?: readonly number[];
  clip?: readonly number[];
};
/** Each path is x, y, x, y and so on. */
export type ItemSpec = readonly [kind: ItemKind, fields: Fields, ...paths: number[][]];

export const BLACK: Color = [0, 0, 0, 1];
export const CLEAR: Color = [0, 0, 0, 0];

export function listOf(items: readonly ItemSpec[], list = new DrawList('test')): DrawList {
  for (const [kind, { color = [1, 1, 1, 1], clip = [0, 0, 1, 1], ...fields }, ...paths] of items) {
    Object.assign(list.beginItem(kind, 'Draw/Item', color, clip), fields);
    for (const path of paths) {
      for (let at = 0; at < path.length; at += 2) list.addPoint(path[at]!, path[at + 1]!);
      list.endPath();
    }
    list.endItem();
  }
  return list;
}

export const box = (x: number, y: number, width: number, height = width): number[] => [
  x,
  y,
  x + width,
  y,
  x + width,
  y + height,
  x,
  y + height,
];

export const textAt = (x: number, y: number, size: number): number[] => [x, y, x + size, y, x, y + size];

export const pixelAt = ({ width, rgba }: Picture, x: number, y: number): number[] => [
  ...rgba.subarray(4 * (y * width + x), 4 * (y * width + x) + 4),
];

function paint(side: number, texel: (x: number, y: number) => number[]): Uint8Array {
  const rgba = Array.from({ length: side * side }, (_, at) => texel(at % side, Math.floor(at / side))).flat();
  return writePaa({ width: side, height: side, rgba });
}

/** Red and green above, blue and clear below. */
const QUARTERS = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
  [255, 255, 255, 0],
];

const glyph = (x: number) => ({
  page: 1,
  x,
  y: 0,
  width: 16,
  height: 32,
  offsetX: 0,
  offsetY: 0,
  advance: 20,
});

/** In the font `Blocks`, `I` is a full block, and `_` lies right beside it on the page and is clear but for its foot. */
const FILES = new Map([
  ['quarters.paa', paint(64, (x, y) => QUARTERS[(x >> 5) + 2 * (y >> 5)]!)],
  ['rings.paa', paint(256, (x, y) => [255, 255, 255, Math.hypot(x - 128, y - 128) % 16 < 3 ? 255 : 0])],
  ['blocks-01.paa', paint(32, (x, y) => [255, 255, 255, x < 16 || y >= 28 ? 255 : 0])],
  [
    'blocks.fxy',
    writeFxy({
      lineHeight: 32,
      glyphs: new Map([
        [0x49, glyph(0)],
        [0x5f, glyph(16)],
      ]),
    }),
  ],
]);

export const testAssets = (): Assets =>
  createAssets({
    read: (path) => FILES.get(path),
    fontFamily: (name) => (name === 'Blocks' ? { fonts: ['blocks'] } : undefined),
    onFault: (name, message) => {
      throw new Error(`${name}: ${message}`);
    },
  });
