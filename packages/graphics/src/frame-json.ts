import type { Align, ColorSpace, DrawItem, DrawList, LineType } from './draw-list.ts';
import { itemsOf, type Point, pathsOf } from './item-paths.ts';

export type ItemJson = { element: string; color: number[]; clip: number[] } & (
  | { kind: 'line'; width: number; lineType: LineType; strokes: Point[][] }
  | { kind: 'polygon'; texture: string | null; textureMode: 'tint'; faces: Point[][] }
  | { kind: 'text'; text: string; font: string; align: Align; pos: Point; right: Point; down: Point }
);

interface DisplayJson {
  name: string;
  aspect: number;
  area: number[];
  colorSpace: ColorSpace;
  brightness: 1;
  items: ItemJson[];
}

export interface FrameJson {
  version: 1;
  displays: DisplayJson[];
}

const STEPS_PER_UNIT = 1e7;

/** `brightness` and `textureMode` never vary. They are part of version 1, so programs may read them. */
export function frameToJson(lists: readonly DrawList[]): FrameJson {
  return {
    version: 1,
    displays: lists.map((list) => ({
      name: list.name,
      aspect: tidy(list.aspect),
      area: Array.from(list.area, tidy),
      colorSpace: list.colorSpace,
      brightness: 1,
      items: itemsOf(list).map((item) => itemToJson(list, item)),
    })),
  };
}

function itemToJson(list: DrawList, item: DrawItem): ItemJson {
  const { kind, element } = item;
  const common = { element, color: Array.from(item.color, tidy), clip: Array.from(item.clip, tidy) };
  const paths = pathsOf(list, item).map((path) => path.map(([x, y]): Point => [tidy(x), tidy(y)]));
  switch (kind) {
    case 'line':
      return { kind, ...common, width: tidy(item.width), lineType: item.lineType, strokes: paths };
    case 'polygon':
      return { kind, ...common, texture: item.texture, textureMode: 'tint', faces: paths };
    case 'text': {
      const [pos, right, down] = paths[0] as [Point, Point, Point];
      return { kind, ...common, text: item.text, font: item.font, align: item.align, pos, right, down };
    }
  }
}

/** Drops the noise of arithmetic, and the sign of -0. */
const tidy = (value: number): number => Math.round(value * STEPS_PER_UNIT) / STEPS_PER_UNIT + 0;
