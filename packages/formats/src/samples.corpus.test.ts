import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ConfigReader } from '@boresight/config';
import { expect, test } from 'vitest';
import { testData } from '../../../testing/test-data.ts';
import { decodePicture } from '../test/decode-picture.ts';
import { sourceOf } from '../test/index.ts';
import { plainTree } from '../test/plain.ts';
import { unpackLzss } from './codecs/lzss.ts';
import { openPbo, readBinarisedConfig, readFxy, readMemoryPoints } from './index.ts';

const find = (folder: string, pattern: RegExp) =>
  readdirSync(testData(folder), { recursive: true, encoding: 'utf8' })
    .filter((path) => pattern.test(path))
    .map((path) => join(folder, path));
const load = (path: string) => readFileSync(testData(path));
/** What an independent decoder made of the samples. */
const derived = (path: string) => JSON.parse(load(`formats/${path}.derived.json`).toString());
const sha256 = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');
const distance = (a: readonly number[], b: readonly number[]) =>
  Math.hypot(...a.map((value, at) => value - b[at]!));

test.each(find('formats/paa', /\.paa$/))('%s has the expected pixels', (path) => {
  const [, expected] = Object.entries(derived('paa/decoded')).find(
    ([name]) => basename(name) === basename(path),
  )!;
  const { mip0MeanRGBA, pixelsRGBA } = expected as {
    mip0MeanRGBA: number[];
    pixelsRGBA: Record<string, number[]>;
  };
  const { width, height, rgba } = decodePicture(load(path));
  const mean = [0, 0, 0, 0];
  for (const [at, value] of rgba.entries()) mean[at % 4]! += value / (width * height);
  // Decoders round differently when they widen a channel.
  expect(distance(mean, mip0MeanRGBA)).toBeLessThan(2);
  for (const [place, pixel] of Object.entries(pixelsRGBA)) {
    const [x, y] = place.split(',').map(Number);
    expect(distance(pixel, [...rgba.subarray((y! * width + x!) * 4).slice(0, 4)])).toBeLessThanOrEqual(2);
  }
});

test.each(find('formats/fxy', /\.fxy$/))('%s has the expected glyphs', (path) => {
  const expected = derived('fxy/glyphs')[basename(path, '.fxy')];
  const { glyphs } = readFxy(load(path));
  expect(glyphs.size).toBe(expected.glyphCount);
  for (const character of Object.keys(expected.glyphs)) {
    const { w, h, ...rest } = expected.glyphs[character];
    expect(glyphs.get(character.charCodeAt(0))).toEqual({ ...rest, width: w, height: h });
  }
});

test.each([
  ['gpl-3.0.lzh', 'gpl-3.0.txt'],
  ['mission.lzh', 'mission.sqm'],
])('%s unpacks to %s', (packed, twin) => {
  const plain = load(`formats/lzss/${twin}`);
  expect(sha256(unpackLzss(load(`formats/lzss/${packed}`), plain.length)!)).toBe(sha256(plain));
});

test.each(find('formats/pbo', /\.pbo$/))('%s has the expected files', (path) => {
  const pbo = openPbo(sourceOf(load(path)));
  expect(derived('pbo/listing')[basename(path)]).toMatchObject({
    properties: Object.fromEntries(pbo.properties),
    entries: pbo.entries.map((entry) => ({
      name: entry.name,
      size: entry.size,
      sha256: sha256(pbo.read(entry)),
    })),
  });
});

// In `eval`, the packer left __EVAL for the game to work out, so the twins differ by design.
test.each(find('formats/config', /(?<!eval.expected)\.bin$/))('%s equals its source', (path) => {
  const open = (name: string) => {
    const file = join(dirname(path), name.split('\\').at(-1)!);
    return { file, gamePath: name, text: load(file).toString() };
  };
  const source = new ConfigReader().read(open('source.hpp'), { resolveInclude: (_, name) => open(name) });
  expect(plainTree(readBinarisedConfig(load(path), path).statements)).toEqual(plainTree(source.statements));
});

test('an expression left to the game is text', () => {
  const { statements } = readBinarisedConfig(load('formats/config/eval/expected.bin'), 'eval');
  expect(plainTree(statements)[0]).toEqual(['value', '=', 'getResolution select 0']);
});

test.each(find('formats/p3d', /\.p3d$/))('%s has the expected memory points', (path) => {
  const expected = Object.entries<number[][]>(derived('p3d/memory')[basename(path)]?.memory ?? {});
  const points = readMemoryPoints(load(path));
  expect(points.size).toBe(expected.length);
  for (const [name, members] of expected) {
    const mean = [0, 1, 2].map(
      (axis) => members.reduce((sum, point) => sum + point[axis]!, 0) / members.length,
    );
    expect(distance(points.get(name.toLowerCase())!, mean)).toBeLessThan(1e-5);
  }
});

test.each([
  ['', 0.78],
  ['_lcd', 0.65],
])("the Su-47's HUD%s points give an aspect of %f", (suffix, aspect) => {
  const points = readMemoryPoints(load('corpus/su-47/Su_47_Berkut.p3d'));
  const reach = (corner: string) =>
    distance(points.get(`hud_top_l${suffix}`)!, points.get(`hud_${corner}${suffix}`)!);
  expect(reach('top_r') / reach('bot_l')).toBeCloseTo(aspect, 2);
});

test.each(find('corpus', /\.paa$/i))('%s decodes', (path) => {
  const { width, height, rgba } = decodePicture(load(path));
  expect(rgba.length).toBe(width * height * 4);
});

test.each(find('corpus', /\.fxy$/i))('%s has a letter A', (path) => {
  expect(readFxy(load(path)).glyphs.get(65)?.advance).toBeGreaterThan(0);
});
