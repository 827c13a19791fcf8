import {
  DrawList,
  FrameReceiver,
  FrameSender,
  frameToJson,
  pickItem,
  shownBounds,
} from '@boresight/graphics';
import { describe, expect, it } from 'vitest';
import { parseColor, renderSvg } from '../src/index.ts';
import { contactSheet, decodePng, encodeAnimation, encodePng, renderPixels } from '../src/node/index.ts';
import { BLACK, box, CLEAR, listOf, pixelAt, testAssets, textAt } from './lists.ts';
import { SAMPLER } from './sampler.ts';

const OPTIONS = { width: 100, height: 100, background: BLACK };
const [DARK, WHITE] = [
  [0, 0, 0, 255],
  [255, 255, 255, 255],
];

const draw = (items, options = {}, list = undefined) =>
  renderPixels([listOf(items, list)], testAssets(), { ...OPTIONS, ...options });
const fill = (fields) => [['polygon', fields, box(0, 0, 1)]];
const centreOf = async (...args) => pixelAt(await draw(...args), 50, 50);
const redsOfRow = (picture, y) => Array.from({ length: picture.width }, (_, x) => pixelAt(picture, x, y)[0]);
const litRuns = (picture, y) =>
  redsOfRow(picture, y)
    .map((red) => (red > 127 ? '#' : ' '))
    .join('')
    .match(/#+/g);

describe('colour', () => {
  it('encodes an MFD’s linear light, and leaves an overlay’s alone', async () => {
    const items = fill({ color: [0.2, 1, 0, 1] });
    expect(await centreOf(items)).toEqual([124, 255, 0, 255]);
    expect(await centreOf(items, {}, new DrawList('overlay', 'srgb'))).toEqual([51, 255, 0, 255]);
  });

  it('takes opacity and brightness as shares of that light', async () => {
    expect((await centreOf(fill({ color: [1, 1, 1, 0.2] })))[0]).toBe(124);
    expect((await centreOf(fill({ texture: '#(argb,8,8,3)color(1,1,1,0.2)' })))[0]).toBe(124);
    expect((await centreOf(fill({}), { brightness: 0.2 }))[0]).toBe(124);
  });

  it('keeps a transparent background', async () => {
    expect(await centreOf([], { background: CLEAR })).toEqual([0, 0, 0, 0]);
  });

  it('reads CSS colours', () => {
    expect(['#f00', 'transparent', 'blurple'].map(parseColor)).toEqual([
      [1, 0, 0, 1],
      [0, 0, 0, 0],
      undefined,
    ]);
  });
});

describe('lines', () => {
  const upright = (width, x = 0.5) => draw([['line', { width }, [x, 0, x, 1]]]);
  const coverage = (picture) => redsOfRow(picture, 50).reduce((sum, red) => sum + red) / 255;

  it('are thousandths of the height wide, and never under a pixel', async () => {
    expect(coverage(await upright(40))).toBeCloseTo(4, 1);
    expect(coverage(await upright(0.1))).toBeCloseTo(1, 1);
  });

  it('are anti-aliased', async () => {
    expect(pixelAt(await upright(20, 0.505), 49, 50)[0]).toBeCloseTo(128, -1);
  });

  it('are joined, with no gap and no double paint', async () => {
    const bend = await draw([
      ['line', { width: 200, color: [1, 1, 1, 0.2] }, [0.1, 0.5, 0.5, 0.5, 0.5, 0.9]],
    ]);
    const [along, inside, outside] = [pixelAt(bend, 20, 50), pixelAt(bend, 45, 55), pixelAt(bend, 54, 46)];
    expect([along[0], inside[0], outside[0]]).toEqual([124, 124, 124]);
  });

  it('are solid, dotted, dashed or dot-dashed', async () => {
    const lengthsOf = async (lineType) => {
      const line = await draw([['line', { lineType, width: 4 }, [0, 0.5, 1, 0.5]]], {
        width: 1000,
        height: 1000,
      });
      return litRuns(line, 500).map((run) => run.length);
    };
    const [solid, dotted, dashed, mixed] = await Promise.all([0, 1, 2, 3].map(lengthsOf));
    expect(solid).toEqual([1000]);
    expect(dotted[1]).toBeLessThan(dashed[1] / 2);
    expect(Math.max(mixed[1], mixed[2])).toBeGreaterThan(2 * Math.min(mixed[1], mixed[2]));
  });
});

describe('polygons', () => {
  it('are cut to their clip', async () => {
    expect(litRuns(await draw(fill({ clip: [0.2, 0, 0.5, 1] })), 50)).toEqual(['#'.repeat(30)]);
  });

  it('have no seam between faces', async () => {
    const halves = await draw([['polygon', {}, [0, 0, 1, 0, 1, 1], [0, 0, 0, 1, 1, 1]]]);
    expect(pixelAt(halves, 50, 50)).toEqual(WHITE);
  });

  it('take a texture from the top left, times their colour', async () => {
    const picture = await draw(fill({ texture: 'quarters.paa', color: [1, 1, 0, 1] }));
    const corners = [
      [25, 25],
      [75, 25],
      [25, 75],
      [75, 75],
    ].map(([x, y]) => pixelAt(picture, x, y));
    expect(corners).toEqual([[255, 0, 0, 255], [0, 255, 0, 255], DARK, DARK]);
  });

  it('keep the display’s aspect, centred', async () => {
    const narrow = Object.assign(new DrawList('narrow'), { aspect: 0.5 });
    const reds = redsOfRow(await draw(fill({}), {}, narrow), 50);
    expect([reds.indexOf(255), reds.lastIndexOf(255)]).toEqual([25, 74]);
  });
});

describe('text', () => {
  // In this font an I is a block half a line wide, and advances by 0.625 of a line.
  it.each([
    ['right', 50],
    ['center', 40],
    ['left', 30],
  ])('aligned %s starts at pixel %i', async (align, start) => {
    const picture = await draw([['text', { text: 'I', font: 'Blocks', align }, textAt(0.5, 0.3, 0.32)]]);
    expect(redsOfRow(picture, 45).findIndex((red) => red > 127)).toBe(start);
  });
});

describe('files', () => {
  const frames = async function* (...colors) {
    for (const color of colors) yield await draw(fill({ color }));
  };

  it('give the same bytes each time, and read back', async () => {
    const picture = await draw(SAMPLER);
    expect(encodePng(await draw(SAMPLER))).toEqual(encodePng(picture));
    expect([...decodePng(encodePng(picture)).rgba]).toEqual([...picture.rgba]);
  });

  it('write an APNG whose first frame any reader shows', async () => {
    const apng = Buffer.from(
      await encodeAnimation(frames([1, 0, 0, 1], [0, 1, 0, 1], [0, 0, 1, 1]), 'apng', 10),
    );
    expect(apng.readUInt32BE(apng.indexOf('acTL') + 4)).toBe(3);
    expect(pixelAt(decodePng(apng), 50, 50)).toEqual([255, 0, 0, 255]);
  });

  it('write a GIF, within its pace', async () => {
    const gif = Buffer.from(await encodeAnimation(frames([1, 0, 0, 1], [0, 1, 0, 1]), 'gif', 10));
    expect([gif.toString('latin1', 0, 6), gif.readUInt16LE(6)]).toEqual(['GIF89a', 100]);
    await expect(encodeAnimation(frames(), 'gif', 60)).rejects.toThrow('cannot play at 60');
  });

  it('keep names and texts as text in an SVG', async () => {
    const hostile = '</title><script>"&';
    const list = listOf(
      [['text', { text: hostile, element: hostile }, textAt(0.5, 0.5, 0.05)]],
      new DrawList(hostile),
    );
    const svg = await renderSvg([list], testAssets(), OPTIONS);
    expect(svg).not.toContain('<script');
    expect(svg).toContain('&#60;/title&#62;');
  });

  it('put every picture on a contact sheet', async () => {
    const cells = [];
    for await (const picture of frames([1, 0, 0, 1], [0, 0, 1, 1])) cells.push({ label: 'page', picture });
    const sheet = await contactSheet(cells);
    const row = Array.from({ length: sheet.width }, (_, x) => pixelAt(sheet, x, 60).join());
    expect(['255,0,0,255', '0,0,255,255'].map((color) => row.filter((one) => one === color).length)).toEqual([
      100, 100,
    ]);
  });

  it('refuse a size past the limit, asked for or claimed', async () => {
    await expect(draw([], { width: 20_000 })).rejects.toThrow('limit on image size');
    const png = Buffer.from(encodePng(await draw([])));
    png.writeUInt32BE(2 ** 30, 16);
    expect(() => decodePng(png)).toThrow('limit on image size');
  });
});

describe('draw lists', () => {
  it('cross to another thread whole, with their fonts and textures', async () => {
    const { packet, transfer } = new FrameSender().pack([listOf(SAMPLER)], testAssets());
    const { lists, assets } = new FrameReceiver().unpack(structuredClone(packet, { transfer }));
    expect(frameToJson(lists)).toEqual(frameToJson([listOf(SAMPLER)]));
    expect(encodePng(await renderPixels(lists, assets, OPTIONS))).toEqual(encodePng(await draw(SAMPLER)));
  });

  it('tell what a click means, and what an item covers', () => {
    const list = listOf([
      ['polygon', { element: 'Back', clip: [0, 0, 0.5, 1] }, box(0.25, 0.25, 0.5)],
      ['line', { element: 'Rule' }, [0.25, 0.5, 0.5, 0.5]],
    ]);
    const pick = (x, y) => pickItem(list, testAssets(), x, y, 0.01)?.element;
    expect([pick(0.4, 0.505), pick(0.4, 0.3), pick(0.6, 0.3)]).toEqual(['Rule', 'Back', undefined]);
    expect(shownBounds(list, testAssets(), ({ element }) => element === 'Back')).toEqual([
      0.25, 0.25, 0.5, 0.75,
    ]);
  });
});
