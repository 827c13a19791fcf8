import {
  type Assets,
  type Color,
  createAssets,
  DrawList,
  measureText,
  type Picture,
  textureOf,
} from '@boresight/graphics';
import { LARGEST_SIDE, MOST_PIXELS, type RenderOptions } from '../options.ts';

export interface SheetCell {
  readonly label: string;
  readonly picture: Picture;
}

/** In pixels. */
const GAP = 12;
const LABEL_HEIGHT = 22;
const NARROWEST_CELL = 96;

const FONT = 'RobotoCondensed';
const PAPER: Color = [0.13, 0.14, 0.16, 1];
const LABEL_COLOR: Color = [0.85, 0.87, 0.9, 1];
const WHITE: Color = [1, 1, 1, 1];
const WHOLE_SHEET = [0, 0, 1, 1];

const ignore = (): undefined => undefined;

/** A contact sheet as a frame, with its pictures for textures. A sheet past the size limit is scaled down. */
export function sheetFrame(cells: readonly SheetCell[]): [DrawList[], Assets, RenderOptions] {
  const cellWidth = cells.reduce((widest, cell) => Math.max(widest, cell.picture.width), NARROWEST_CELL);
  const cellHeight = cells.reduce((tallest, cell) => Math.max(tallest, cell.picture.height), 1);
  const [pitchX, pitchY] = [cellWidth + GAP, cellHeight + LABEL_HEIGHT + GAP];
  const columns = Math.max(1, Math.min(cells.length, Math.ceil(Math.sqrt((cells.length * pitchY) / pitchX))));
  const width = GAP + columns * pitchX;
  const height = GAP + Math.ceil(cells.length / columns) * pitchY;

  const { font } = createAssets({ read: ignore, fontFamily: ignore, onFault: ignore });
  const textures = cells.map(({ picture: { width, height, rgba } }) =>
    textureOf([{ encoding: 'rgba', width, height, data: rgba }]),
  );
  const assets: Assets = { font, texture: (name) => textures[Number(name)]! };
  const list = new DrawList('sheet', 'srgb');
  list.aspect = width / height;
  const addPoint = (x: number, y: number): void => list.addPoint(x / width, y / height);

  for (const [at, { label, picture }] of cells.entries()) {
    const [cellX, cellY] = [GAP + (at % columns) * pitchX, GAP + Math.floor(at / columns) * pitchY];
    const x = cellX + Math.floor((cellWidth - picture.width) / 2);
    const y = cellY + Math.floor((cellHeight - picture.height) / 2);
    list.beginItem('polygon', label, WHITE, WHOLE_SHEET).texture = `${at}`;
    addPoint(x, y);
    addPoint(x + picture.width, y);
    addPoint(x + picture.width, y + picture.height);
    addPoint(x, y + picture.height);
    list.endItem();

    const text = shorten(label, assets, cellWidth / LABEL_HEIGHT);
    const [labelX, labelY] = [cellX + cellWidth / 2, cellY + cellHeight + 2];
    Object.assign(list.beginItem('text', label, LABEL_COLOR, WHOLE_SHEET), {
      text,
      font: FONT,
      align: 'center',
    });
    addPoint(labelX, labelY);
    addPoint(labelX + LABEL_HEIGHT, labelY);
    addPoint(labelX, labelY + LABEL_HEIGHT);
    list.endItem();
  }

  const scale = Math.min(
    1,
    LARGEST_SIDE / Math.max(width, height),
    Math.sqrt(MOST_PIXELS / (width * height)),
  );
  return [
    [list],
    assets,
    { width: Math.floor(scale * width), height: Math.floor(scale * height), background: PAPER },
  ];
}

/** Keeps the end, which is where the names of displays differ. */
function shorten(label: string, assets: Assets, roomInLines: number): string {
  const line = label.replace(/\s+/g, ' ');
  if (measureText(assets, FONT, line) <= roomInLines) return line;
  let kept = '';
  for (const character of [...line].reverse()) {
    if (measureText(assets, FONT, `…${character}${kept}`) > roomInLines) break;
    kept = character + kept;
  }
  return `…${kept}`;
}
