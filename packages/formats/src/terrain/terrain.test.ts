import { encodeText } from '@boresight/base';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { write4wvr, write8wvr, writeAsc } from '../../test/write-terrain.ts';
import { FormatError } from '../format-error.ts';
import { readTerrain } from './read-terrain.ts';

const bytesOf = (file: string | Uint8Array) =>
  typeof file === 'string' ? new TextEncoder().encode(file) : file;
const read = (file: string | Uint8Array, options = {}) => readTerrain(bytesOf(file), options);

const map = [
  [4, 5.5, 6],
  [-1.25, 2, 3],
];
const GRID = { columns: 3, rows: 2, cellSize: 2.5, heights: Float32Array.of(-1.25, 2, 3, 4, 5.5, 6) };
const ASC = writeAsc({ cellSize: 2.5, map });
const XYZ = '10 20 -1.25\n12.5 20 2\n15 20 3\n10 22.5 4\n12.5 22.5 5.5\n15 22.5 6\n';
const SQUARE = [
  [3, 4],
  [-1, 2],
];
const WRP = write8wvr({
  cellSize: 10,
  map: SQUARE,
  objects: [
    ['ca\\tree.p3d', 1, 2, 3],
    ['ca\\hut.p3d', 4, 5, 6],
    ['ca\\tree.p3d', 7, 8, 9],
  ],
});
const OLD_WRP = write4wvr({
  map: [
    [300, 400],
    [-100, 200],
  ],
  objects: [
    ['', 0, 0, 0],
    ['data3d\\dum.p3d', 1, 2, 3],
  ],
});

describe('an 8WVR', () => {
  test('gives heights from the south, and objects without the filler', () => {
    const terrain = read(WRP);
    expect(terrain).toMatchObject({ format: '8WVR', cellSize: 10, minHeight: -1, maxHeight: 4, guesses: [] });
    expect([...terrain.heights]).toEqual([-1, 2, 3, 4]);
    expect(terrain.objects).toMatchObject({ count: 3, models: ['ca\\tree.p3d', 'ca\\hut.p3d'] });
    expect([...terrain.objects.modelIndices]).toEqual([0, 1, 0]);
    expect([...terrain.objects.transforms.subarray(21, 24)]).toEqual([4, 5, 6]);
  });

  test('that ends within its objects keeps the ground and those before', () => {
    const { objects, guesses } = read(WRP.subarray(0, -60));
    expect(objects.count).toBe(2);
    expect(guesses).toEqual([expect.stringContaining('ends within')]);
  });
});

test('a 4WVR has signed heights, and says what it assumes until it is told', () => {
  const assumed = read(OLD_WRP);
  expect(assumed).toMatchObject({ cellSize: 50, minHeight: -4.5, maxHeight: 18 });
  expect(assumed.objects).toMatchObject({ count: 1, models: ['data3d\\dum.p3d'] });
  expect(assumed.guesses).toHaveLength(2);
  expect(read(OLD_WRP, { cellSize: 25, heightUnit: 0.05 })).toMatchObject({
    cellSize: 25,
    maxHeight: 20,
    guesses: [],
  });
});

test.each<[string, string | Uint8Array]>([
  ['ASC', ASC],
  ['ASC from Windows', `\ufeff${ASC.replaceAll('\n', '\r\n').toUpperCase()}\x1a`],
  ['ASC from PowerShell', encodeText(ASC, { encoding: 'utf-16le', hasBom: true })],
  ['ASC with decimal commas', ASC.replaceAll('.', ',')],
  [
    'ASC with dx, dy and broken rows',
    'nrows 2\nncols\t3\ndx 2.5\ndy 2.5\n\n 4 55e-1\n+6 -1.25 2\n3.00000000000000000001',
  ],
  ['XYZ', XYZ],
  ['XYZ from the north', XYZ.split('\n').reverse().join('\n')],
  ['XYZ with old Mac line ends', XYZ.replaceAll('\n', '\r')],
  ['XYZ with commas and a heading', `X,Y,Z\n${XYZ.replaceAll(' ', ',')}`],
  ['XYZ with commas and spaces', XYZ.replaceAll(' ', ', ')],
  ['XYZ from a German spreadsheet', `Höhen;;\n;;\n${XYZ.replaceAll(' ', ';').replaceAll('.', ',')};;\n`],
  ['XYZ with tabs and decimal commas', XYZ.replaceAll(' ', '\t').replaceAll('.', ',')],
  ['XYZ with quoted decimal commas', XYZ.replaceAll('.', ',').replace(/\S+/g, '"$&"').replaceAll(' ', ',')],
  ['XYZ with comments', `# 1 2 3\n${XYZ}# the end\n`],
  ['XYZ with named columns', `id,North (m),East (m),Height\n${XYZ.replace(/(\S+) (\S+) /g, 'p,$2,$1,')}`],
])('%s gives the grid', (_, file) => {
  expect(read(file)).toMatchObject({ ...GRID, minHeight: -1.25, maxHeight: 6, guesses: [] });
});

test.each([
  ASC.replace('5.5', '-9999'),
  ASC.replace('5.5', 'nan'),
  ASC.replace('5.5', '-3.4028234663852885981e+38'),
  XYZ.replace('12.5 22.5 5.5\n', ''),
])('a gap takes the lowest height, and is mentioned: %#', (file) => {
  const { heights, guesses } = read(file);
  expect([...heights]).toEqual([-1.25, 2, 3, 4, -1.25, 6]);
  expect(guesses).toEqual([expect.stringContaining('1 point')]);
});

test('an XYZ whose coordinates were rounded still lies on its grid', () => {
  const lines = Array.from({ length: 300 * 300 }, (_, at) =>
    [at % 300, Math.floor(at / 300), at]
      .map((index, axis) => (axis < 2 ? index * 4.8828125 : index / 100).toFixed(2))
      .join(' '),
  );
  const terrain = read(lines.join('\n'));
  expect(terrain.cellSize).toBeCloseTo(4.8828, 3);
  expect([terrain.columns, terrain.rows, terrain.heights[70_000]]).toEqual([300, 300, 700]);
});

test('an XYZ of grid indices takes its cell size from the user', () => {
  const indices = '0 0 1\n1 0 2\n0 1 3\n1 1 4';
  expect(read(indices).guesses).toEqual([expect.stringContaining('may count cells')]);
  expect(read(indices, { cellSize: 50 })).toMatchObject({ cellSize: 50, guesses: [] });
});

test.each<[string | Uint8Array, string, number?]>([
  ['', 'empty'],
  ['class CfgPatches {};', 'not a terrain'],
  ['OPRW\x19\0\0\0', 'binarised'],
  [WRP.subarray(0, 30), 'cut short'],
  [ASC.replace('5.5', '5.5m'), '"5.5m" is not a number', 7],
  [ASC.replace('-1.25', '1,250'), 'another decimal mark', 8],
  [ASC.replace('cellsize 2.5\n', ''), 'no cellsize', 6],
  [ASC.replace('cellsize 2.5', 'cellsize 0.000277'), 'degrees'],
  [ASC.replace('cellsize 2.5', 'dx 2\ndy 3'), '2 by 3'],
  [ASC.replace(' 3\nnrows 2', ' 100000\nnrows 100000'), 'limit of 8,193'],
  [ASC.slice(0, -3), 'call for 6 heights, and it has 5'],
  [`${ASC}7`, 'more follow', 9],
  [XYZ.replace('15 20 3', '15 20'), 'three numbers', 3],
  [`${XYZ}17.5 20 1\n20 20 1\n13.4 20 1`, 'not on a regular grid: 13.4 east', 9],
  ['0 0 1\n1 0 1', 'at least 2 x 2'],
])('refusal %# names its cause', (file, message, line) => {
  expect(() => read(file)).toThrow(
    expect.objectContaining({ name: 'FormatError', message: expect.stringContaining(message), line }),
  );
});

test.each([WRP, OLD_WRP, ASC, XYZ].map(bytesOf).map((bytes) => ({ bytes })))(
  'mutation %# gives a grid or a FormatError',
  ({ bytes: sound }) => {
    const edits = fc.array(fc.tuple(fc.nat(Math.min(sound.length - 1, 200)), fc.nat(255)), { maxLength: 3 });
    const property = fc.property(edits, (changes) => {
      const bytes = sound.slice();
      for (const [at, byte] of changes) bytes[at] = byte;
      try {
        return read(bytes).heights.every(Number.isFinite);
      } catch (error) {
        return error instanceof FormatError;
      }
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  },
);

test.each(['n/a,0,1', ',0,1'])('a first point of %s is a fault, not a heading', (first) => {
  expect(() => read(`x,y,z\n${first}\n5,0,1\n0,5,1\n5,5,1`)).toThrow(expect.objectContaining({ line: 2 }));
});
