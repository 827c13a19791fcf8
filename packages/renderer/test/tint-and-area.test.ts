import { writePaa } from '@boresight/formats/testing';
import { writePng } from '@boresight/formats/testing/png';
import { createAssets, DrawList } from '@boresight/graphics';
import { describe, expect, it } from 'vitest';
import { renderPixels } from '../src/node/index.ts';
import { BLACK, box, listOf, pixelAt } from './lists.ts';

const ORANGE = [255, 128, 0, 255];
const FILES = {
  'orange.paa': writePaa({ width: 1, height: 1, rgba: ORANGE }),
  'sunset.png': writePng({ width: 1, rows: [ORANGE] }),
  'black.paa': writePaa({ width: 1, height: 1, rgba: [0, 0, 0, 255] }),
  'faint.paa': writePaa({ width: 1, height: 1, rgba: [255, 255, 255, 51] }),
};
const assets = createAssets({ read: (path) => FILES[path], fontFamily: () => undefined });
const draw = (lists, width = 100) => renderPixels(lists, assets, { width, height: 100, background: BLACK });

describe("a texture's colour", () => {
  it.each([
    ['shows under white', 'linear', 'orange.paa', [1, 1, 1, 1], [255, 128, 0]],
    ['is the same from a PNG', 'linear', 'sunset.png', [1, 1, 1, 1], [255, 128, 0]],
    ['stays black', 'linear', 'black.paa', [1, 1, 1, 1], [0, 0, 0]],
    ["multiplies an MFD's in linear light", 'linear', 'orange.paa', [0.2, 0.5, 1, 1], [124, 92, 0]],
    ["multiplies an overlay's as it is encoded", 'srgb', 'orange.paa', [0.2, 0.5, 1, 1], [51, 64, 0]],
    ['multiplies in alpha too', 'srgb', 'faint.paa', [1, 0, 0, 0.5], [26, 0, 0]],
  ])('%s', async (_, colorSpace, texture, color, expected) => {
    const list = listOf([['polygon', { texture, color }, box(0, 0, 1)]], new DrawList('face', colorSpace));
    const pixel = pixelAt(await draw([list]), 50, 50);
    for (const [at, part] of expected.entries()) expect(Math.abs(pixel[at] - part)).toBeLessThanOrEqual(1);
  });
});

describe("a display's area", () => {
  function placed(item, area, aspect) {
    const list = Object.assign(listOf([item]), { aspect });
    list.place(area, 2);
    return list;
  }

  /** Left, top, right and bottom of the pixels that are lit in one channel. */
  function litBox({ width, rgba }, channel) {
    const lit = Array.from({ length: rgba.length / 4 }, (_, at) => at).filter(
      (at) => rgba[4 * at + channel] > 127,
    );
    const [xs, ys] = [lit.map((at) => at % width), lit.map((at) => Math.floor(at / width))];
    return [Math.min(...xs), Math.min(...ys), Math.max(...xs) + 1, Math.max(...ys) + 1];
  }

  it('holds all that it draws, beside that of another', async () => {
    const left = placed(['polygon', { color: [1, 0, 0, 1] }, box(-1, -1, 3)], [0, 0, 0.5, 1], 1);
    const right = placed(['polygon', { color: [0, 1, 0, 1] }, box(0, 0, 0.5)], [0.6, 0.2, 0.9, 0.8], 1);
    const picture = await draw([left, right], 200);
    expect(litBox(picture, 0)).toEqual([0, 0, 100, 100]);
    expect(litBox(picture, 1)).toEqual([120, 20, 150, 50]);
  });

  it("gives its lines their width by its own height, not the picture's", async () => {
    const list = placed(['line', { width: 200 }, [0, 0.5, 1, 0.5]], [0, 0, 0.25, 0.5], 1);
    expect(litBox(await draw([list], 200), 0)).toEqual([0, 20, 50, 30]);
  });
});
