import { writePng } from '@boresight/formats/testing/png';
import { describe, expect, it } from 'vitest';
import { BLUE, GREEN, hosting, levelled, RED } from '../../test/hosting.ts';
import { scanPixels, TEXTURE_BUDGET_BYTES, textureCache, textureSize } from '../index.ts';
import { gatherBands } from './picture.ts';

const textureIn = (bytes) => hosting({ 'a.paa': bytes }).assets.texture('a.paa');
const firstTexel = (level) => level.pixels().rgba.subarray(0, 4).join();
const LARGE = levelled(1024, RED, GREEN, BLUE);

describe('a name', () => {
  const { assets, faults } = hosting({
    'a.paa': levelled(8, RED),
    'b.png': writePng({ width: 1, rows: [[1, 2, 3, 4]] }),
  });

  it.each([
    ['a', { kind: 'picture', encoding: 'paa' }],
    ['a.png', { kind: 'picture', encoding: 'paa' }],
    ['a.TGA', { kind: 'picture', encoding: 'paa' }],
    ['b.png', { kind: 'picture', encoding: 'png' }],
    ['#(argb,8,8,3)color(1,0,0,0.5)', { kind: 'color', color: [1, 0, 0, 0.5] }],
    ['#(argb,512,512,1)r2t(cam,1)', { kind: 'placeholder', reason: 'live' }],
    [String.raw`\a3\ui\gone.paa`, { kind: 'placeholder', reason: 'missing', label: 'gone.paa' }],
  ])('%s gives %j, and no fault', (name, texture) => {
    expect(assets.texture(name)).toMatchObject(texture);
    expect(faults).toEqual([]);
  });
});

describe('the level that is decoded', () => {
  it.each([
    [2000, 2000, 1024, '255,0,0,255'],
    [513, 10, 1024, '255,0,0,255'],
    [512.2, 512, 512, '0,255,0,255'],
    [10, 256, 256, '0,0,255,255'],
    [60, 60, 64, '0,0,255,255'],
  ])('for a face of %f by %f is that of %i', (across, down, side, texel) => {
    const level = textureIn(LARGE).levelFor(across, down);
    expect([level.pixels().width, firstTexel(level)]).toEqual([side, texel]);
  });

  it('is the largest of a small texture', () => {
    expect(firstTexel(textureIn(levelled(512, RED, GREEN)).levelFor(8, 8))).toBe('255,0,0,255');
  });

  it('is never above 2,048 a side', () => {
    expect(textureIn(levelled(4096, RED)).levelFor(9000, 9000).width).toBe(2048);
  });

  it('is averaged so that clear texels lend no colour', () => {
    const source = { width: 2, height: 2 };
    const rows = [
      [200, 0, 0, 255, 0, 255, 0, 0],
      [100, 0, 0, 255, 0, 255, 0, 0],
    ];
    const bands = rows.map((row) => ({ width: 2, height: 1, rgba: Uint8Array.from(row) }));
    expect([...gatherBands(bands, source, { width: 1, height: 1 }).rgba]).toEqual([150, 0, 0, 128]);
  });
});

describe('memory', () => {
  it('holds nothing for a size, a texture or a scan of its pixels', () => {
    textureCache.clear();
    const { assets } = hosting({ 'a.paa': LARGE });
    let scannedBytes = 0;
    expect(textureSize(assets, 'a.paa')).toEqual({ width: 1024, height: 1024 });
    scanPixels(assets.texture('a.paa'), (rows) => (scannedBytes += rows.length));
    expect([scannedBytes, textureCache.bytes]).toEqual([4 * 1024 * 1024, 0]);
  });

  it('stays within the budget, and a level that was dropped is decoded again', () => {
    const levels = Array.from({ length: 17 }, () => textureIn(LARGE).whole);
    const pictures = levels.map((level) => level.pixels());
    expect(textureCache.bytes).toBe(TEXTURE_BUDGET_BYTES);
    expect([levels[16].pixels() === pictures[16], levels[0].pixels() === pictures[0]]).toEqual([true, false]);
    expect(firstTexel(levels[0])).toBe('255,0,0,255');
  });
});

describe('damage', () => {
  it('in the largest level gives a placeholder and one fault', () => {
    const { assets, faults } = hosting({ 'a.paa': LARGE.subarray(0, 99) });
    expect([assets.texture('a.paa').reason, textureSize(assets, 'A.paa')]).toEqual(['unreadable', undefined]);
    expect(faults).toEqual(['a.paa: the file is cut short or damaged']);
  });

  it('in a smaller level costs nothing', () => {
    expect(firstTexel(textureIn(LARGE.subarray(0, -99)).levelFor(256, 256))).toBe('0,255,0,255');
  });

  it('inside a PNG is reported when it is decoded', async () => {
    const png = writePng({ width: 1, rows: [[1, 2, 3, 4]] });
    png[44] ^= 1;
    const { assets, faults } = hosting({ 'a.png': png });
    const { whole } = assets.texture('a.png');
    await whole.load();
    expect([firstTexel(whole), faults]).toEqual(['255,255,255,31', ['a.png: the PNG is damaged']]);
  });

  it('is assumed of a file that has changed its size since it was read', () => {
    const files = { 'a.paa': levelled(8, RED) };
    const { whole } = hosting(files).assets.texture('a.paa');
    files['a.paa'] = levelled(16, GREEN);
    expect([whole.pixels().rgba.length, firstTexel(whole)]).toEqual([256, '255,255,255,31']);
  });
});
