import { encode } from 'jpeg-js';
import { beforeAll, describe, expect, it } from 'vitest';
import { decodePicture } from '../../test/decode-picture.ts';
import { writePng } from '../../test/write-png.ts';
import { FormatError } from '../format-error.ts';
import { loadDecoder, readLevels } from './picture.ts';

beforeAll(() => Promise.all([loadDecoder('jpeg'), loadDecoder('png')]));

const PNG = writePng({ width: 1, rows: [[1, 2, 3, 4]] });
const ORANGE = new Uint8Array(4 * 16 * 8).map((_, at) => [240, 120, 20, 255][at % 4]);
const JPEG = new Uint8Array(encode({ width: 16, height: 8, data: ORANGE }, 95).data);
const FRAME_AT = Buffer.from(JPEG).indexOf(Uint8Array.of(0xff, 0xc0));

function patched(bytes, at, ...values) {
  const copy = bytes.slice();
  copy.set(values, at);
  return copy;
}

describe('a PNG', () => {
  it.each([
    ['colour with alpha', { rows: [[1, 2, 3, 4, 5, 6, 7, 8]] }, '1,2,3,4,5,6,7,8'],
    ['colour', { colorType: 2, rows: [[1, 2, 3, 4, 5, 6]] }, '1,2,3,255,4,5,6,255'],
    ['grey', { colorType: 0, rows: [[9, 200]] }, '9,9,9,255,200,200,200,255'],
    ['grey with alpha', { colorType: 4, rows: [[9, 1, 200, 2]] }, '9,9,9,1,200,200,200,2'],
    ['16 bits', { colorType: 0, depth: 16, rows: [[128, 128, 255, 255]] }, '128,128,128,255,255,255,255,255'],
    [
      'one bit, in rows that start a byte each',
      { colorType: 0, depth: 1, width: 1, rows: [[0x80], [0]] },
      '255,255,255,255,0,0,0,255',
    ],
    [
      'a palette with alpha',
      { colorType: 3, depth: 4, rows: [[0x10]], chunks: { PLTE: [1, 2, 3, 4, 5, 6], tRNS: [7] } },
      '4,5,6,255,1,2,3,7',
    ],
    [
      'a clear colour',
      { colorType: 2, rows: [[1, 2, 3, 1, 2, 4]], chunks: { tRNS: [0, 1, 0, 2, 0, 3] } },
      '1,2,3,0,1,2,4,255',
    ],
    [
      'a colour profile that is damaged',
      { rows: [[1, 2, 3, 4, 5, 6, 7, 8]], chunks: { iCCP: [1] } },
      '1,2,3,4,5,6,7,8',
    ],
  ])('of %s is read', (_, png, rgba) => {
    expect(decodePicture(writePng({ width: 2, ...png })).rgba.join()).toBe(rgba);
  });

  it('of one pixel may have a clear colour', () => {
    const png = writePng({ width: 1, colorType: 2, rows: [[1, 2, 3]], chunks: { tRNS: [0, 1, 0, 2, 0, 3] } });
    expect(decodePicture(png).rgba.join()).toBe('1,2,3,0');
  });

  it('is damaged if its checksum is wrong, or it unpacks to more than its pixels', () => {
    expect(() => decodePicture(patched(PNG, 44, PNG[44] ^ 1))).toThrow('the PNG is damaged');
    expect(() => decodePicture(writePng({ width: 1, rows: [new Uint8Array(99_999)] }))).toThrow('damaged');
  });
});

describe('a JPEG', () => {
  it.each([
    ['as written', JPEG],
    ["with a camera's data after its end", Uint8Array.from([...JPEG, 1, 2, 3])],
  ])('is read %s', (_, bytes) => {
    const { width, height, rgba } = decodePicture(bytes);
    expect([width, height]).toEqual([16, 8]);
    expect([...rgba.subarray(0, 4)]).toEqual([240, 120, 20, 255].map((part) => expect.closeTo(part, -1)));
  });
});

it.each([
  ['a PNG that is cut short', PNG.subarray(0, -6), 'cut short'],
  ['a JPEG that is cut short', JPEG.subarray(0, -4), 'cut short'],
  ['a lossless JPEG', patched(JPEG, FRAME_AT + 1, 0xc3), 'lossless'],
  ['a JPEG of no height', patched(JPEG, FRAME_AT + 5, 0, 0), 'holds no picture'],
  ['a JPEG of too many pixels', patched(JPEG, FRAME_AT + 5, 0x20, 0, 0x20, 0), 'limit of 16,777,216 pixels'],
  ['a PNG that is too wide', writePng({ width: 9000, rows: [[]] }), 'limit of 8,192 pixels a side'],
  ['a GIF', Buffer.from('GIF89a'), 'not a PAA, JPEG or PNG'],
])('%s is refused from its header', (_, bytes, message) => {
  expect(() => readLevels(bytes)).toThrow(message);
});

it.each([
  ['PNG', PNG],
  ['JPEG', JPEG],
])('a %s with any one byte changed gives a picture or a FormatError', (_, sound) => {
  for (const [at, byte] of sound.entries()) {
    try {
      decodePicture(patched(sound, at, byte ^ 0x11));
    } catch (error) {
      expect(error).toBeInstanceOf(FormatError);
    }
  }
});
