import { expect, test } from 'vitest';
import { decodePicture } from '../../test/decode-picture.ts';
import { fromHex } from '../../test/plain.ts';
import { writePaa, writePaaLevels } from '../../test/write-paa.ts';

const RED_TO_BLUE = '00f8 1f00 e4e4e4e4';

test.each([
  ['ARGB4444', 0x4444, '3412', [34, 51, 68, 17]],
  ['ARGB1555', 0x1555, '01fc', [255, 0, 8, 255]],
  ['ARGB8888', 0x8888, '01020304', [3, 2, 1, 4]],
  ['AI88', 0x8080, '1020', [16, 16, 16, 32]],
  ['DXT1', 0xff01, RED_TO_BLUE, [255, 0, 0, 255, 0, 0, 255, 255, 170, 0, 85, 255]],
  ['DXT1 with holes', 0xff01, '1f00 00f8 0e000000', [127, 0, 127, 255, 0, 0, 0, 0]],
  ['DXT3', 0xff03, `f1000000 00000000 ${RED_TO_BLUE}`, [255, 0, 0, 17, 0, 0, 255, 255]],
  ['DXT5', 0xff05, `4600 d00100000000 ${RED_TO_BLUE}`, [255, 0, 0, 70, 0, 0, 255, 60, 170, 0, 85, 10]],
  ['DXT5 with fixed ends', 0xff05, `0032 3a0000000000 ${RED_TO_BLUE}`, [255, 0, 0, 10, 0, 0, 255, 255]],
  ['DXT2', 0xff02, '08000000 00000000 0040 0000 00000000', [124, 0, 0, 136]],
  ['DXT4', 0xff04, '8400 000000000000 0040 0000 00000000', [128, 0, 0, 132]],
])('decodes %s', (_, format, data, rgba) => {
  expect([...decodePicture(writePaaLevels(format, [rgba.length / 4, 1, fromHex(data)])).rgba]).toEqual(rgba);
});

test('unpacks an LZSS level', () => {
  const image = { width: 1, height: 3, rgba: Uint8Array.from({ length: 12 }, (_, at) => at * 20) };
  expect(decodePicture(writePaa(image))).toEqual(image);
});

test('does not take the LZO flag for part of the width', () => {
  // One green block, then a match of 33 + 128 x 255 + 87 bytes from eight back.
  const stream = fromHex(`19 e007000000000000 20 ${'00'.repeat(128)} 57 1c00 110000`);
  const { width, height, rgba } = decodePicture(writePaaLevels(0xff01, [0x8100, 256, stream]));
  expect([width, height, ...rgba.slice(-4)]).toEqual([256, 256, 0, 255, 0, 255]);
});

test.each([
  [undefined, 8],
  [8, 8],
  [7, 4],
  [1, 4],
])('with maxSide %s takes the level of %i', (maxSide, width) => {
  const bytes = writePaaLevels(0xff01, [8, 4, new Uint8Array(16)], [4, 4, new Uint8Array(8)]);
  expect(decodePicture(bytes, maxSide).width).toBe(width);
});

test.each([
  [/not a PAA/, fromHex('89504e47')],
  [/no picture/, writePaaLevels(0xff01)],
  [/cut short/, writePaaLevels(0xff01, [8, 8, [0]])],
  [/LZSS/, writePaaLevels(0x8888, [8, 8, [0]])],
  [/LZO/, writePaaLevels(0xff01, [0x8004, 4, fromHex('12 00 fcff 110000')])],
  [/limit of 8,192 pixels/, writePaaLevels(0x8888, [30000, 30000, [0]])],
])('refuses with %s', (message, bytes) => {
  expect(() => decodePicture(bytes)).toThrow(message);
});
