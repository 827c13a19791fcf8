import { writeFxy, writePaa, writePaaLevels } from '@boresight/formats/testing';
import { createAssets, type DrawItem, DrawList, type FontFamily, type ItemKind } from '../src/index.ts';

const DXT1 = 0xff01;

/** Red, green and blue as a DXT block stores them. */
export const [RED, GREEN, BLUE] = [0xf800, 0x07e0, 0x001f];

/** A square PAA with a level of one colour for each that is given, so that a pixel tells which was decoded. */
export function levelled(side: number, ...colors: number[]): Uint8Array {
  const levels = colors.map((color, halvings) => {
    const levelSide = side >> halvings;
    const blocks = new Uint16Array((levelSide * levelSide) / 4).map((_, at) => (at % 4 === 0 ? color : 0));
    return [levelSide, levelSide, new Uint8Array(blocks.buffer)] as const;
  });
  return writePaaLevels(DXT1, ...levels);
}

export const glyphOf = (advance: number, page = 1) => ({
  page,
  x: 0,
  y: 0,
  width: 4,
  height: 8,
  offsetX: 1,
  offsetY: 2,
  advance,
});

/** The files of a font with lines of 10 texels, in which A advances by 5 and V by 10, less 2 after an A. */
export const fontFiles = (stem: string) => ({
  [`${stem}.fxy`]: writeFxy({
    lineHeight: 10,
    glyphs: new Map([
      [0x41, glyphOf(5)],
      [0x56, glyphOf(10)],
    ]),
    kerning: new Map([[0x41, new Map([[0x56, -2]])]]),
  }),
  [`${stem}-01.paa`]: writePaa({ width: 8, height: 8, rgba: new Uint8Array(256) }),
});

/** Assets over these files, which a test may change. Unless others are given, the one font is `Own`. */
export function hosting(
  files: Record<string, Uint8Array> = fontFiles('own'),
  families: Record<string, FontFamily> = { Own: { fonts: ['own'] } },
) {
  const faults: string[] = [];
  const assets = createAssets({
    read: (path) => files[path],
    fontFamily: (name) => families[name],
    onFault: (name, message) => void faults.push(`${name}: ${message}`),
  });
  return { assets, faults };
}

type Fields = Partial<Omit<DrawItem, 'color' | 'clip'>> & { clip?: number[] };

/** Each path is x, y, x, y and so on. */
export function listOf(...items: [kind: ItemKind, fields: Fields, ...paths: number[][]][]): DrawList {
  const list = new DrawList('test');
  for (const [kind, { clip = [0, 0, 1, 1], ...fields }, ...paths] of items) {
    Object.assign(list.beginItem(kind, 'Item', [1, 0.5, 0.25, 1], clip), fields);
    for (const path of paths) {
      for (let at = 0; at < path.length; at += 2) list.addPoint(path[at]!, path[at + 1]!);
      list.endPath();
    }
    list.endItem();
  }
  return list;
}

export const TRIANGLE = [0, 0, 1, 0, 0, 1];
