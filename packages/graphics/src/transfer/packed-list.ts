import { type Align, type ColorSpace, DrawList, type ItemKind, type LineType } from '../draw-list.ts';

/** A draw list in a form that is cheap to post: arrays to transfer, and its strings. */
export interface PackedList {
  readonly name: string;
  readonly colorSpace: ColorSpace;
  readonly aspect: number;
  readonly area: readonly number[];
  readonly pictureAspect: number;
  /** For each item: its colour, its clip, and then the fields below. */
  readonly numbers: Float64Array<ArrayBuffer>;
  /** For each item: its element, its text or texture, and its font. */
  readonly strings: readonly (string | null)[];
  readonly pathStarts: Uint32Array<ArrayBuffer>;
  readonly points: Float64Array<ArrayBuffer>;
}

const CLIP = 4;
const KIND = 8;
const PATH_COUNT = 9;
const WIDTH = 10;
const LINE_TYPE = 11;
const ALIGN = 12;
const IS_ALIGNED_SHORT = 13;
const NUMBERS_PER_ITEM = 14;
const STRINGS_PER_ITEM = 3;

const KINDS: readonly ItemKind[] = ['line', 'polygon', 'text'];
const ALIGNS: readonly Align[] = ['left', 'center', 'right'];

export function packList(list: DrawList): PackedList {
  const numbers = new Float64Array(NUMBERS_PER_ITEM * list.itemCount);
  const strings: (string | null)[] = [];
  let pathCount = 0;
  for (let index = 0; index < list.itemCount; index++) {
    const item = list.items[index]!;
    const at = NUMBERS_PER_ITEM * index;
    numbers.set(item.color, at);
    numbers.set(item.clip, at + CLIP);
    numbers[at + KIND] = KINDS.indexOf(item.kind);
    numbers[at + PATH_COUNT] = item.pathCount;
    numbers[at + WIDTH] = item.width;
    numbers[at + LINE_TYPE] = item.lineType;
    numbers[at + ALIGN] = ALIGNS.indexOf(item.align);
    numbers[at + IS_ALIGNED_SHORT] = Number(item.isAlignedShort);
    if (item.kind === 'text') strings.push(item.element, item.text, item.font);
    else strings.push(item.element, item.texture, null);
    pathCount += item.pathCount;
  }
  const { name, colorSpace, aspect, pictureAspect } = list;
  const area = [...list.area];
  const pathStarts = list.pathStarts.slice(0, pathCount + 1);
  const points = list.points.slice(0, 2 * pathStarts[pathCount]!);
  return { name, colorSpace, aspect, area, pictureAspect, numbers, strings, pathStarts, points };
}

const color = new Float64Array(4);
const clip = new Float64Array(4);

/** Refills `previous` if it is the same display's. */
export function unpackList(packed: PackedList, previous: DrawList | undefined): DrawList {
  const { name, colorSpace, numbers, pathStarts, points } = packed;
  const isSame = previous?.name === name && previous.colorSpace === colorSpace;
  const list = isSame ? previous : new DrawList(name, colorSpace);
  list.clear();
  list.aspect = packed.aspect;
  list.place(packed.area, packed.pictureAspect);
  let path = 0;
  for (let index = 0; index < numbers.length / NUMBERS_PER_ITEM; index++) {
    beginItem(list, packed, index);
    for (const end = path + numbers[NUMBERS_PER_ITEM * index + PATH_COUNT]!; path < end; path++) {
      for (let at = pathStarts[path]!; at < pathStarts[path + 1]!; at++) {
        list.addPoint(points[2 * at]!, points[2 * at + 1]!);
      }
      list.endPath();
    }
    list.endItem();
  }
  return list;
}

function beginItem(list: DrawList, { numbers, strings }: PackedList, index: number): void {
  const at = NUMBERS_PER_ITEM * index;
  const stringsAt = STRINGS_PER_ITEM * index;
  for (let part = 0; part < 4; part++) {
    color[part] = numbers[at + part]!;
    clip[part] = numbers[at + CLIP + part]!;
  }
  const item = list.beginItem(KINDS[numbers[at + KIND]!]!, strings[stringsAt]!, color, clip);
  item.width = numbers[at + WIDTH]!;
  item.lineType = numbers[at + LINE_TYPE] as LineType;
  item.align = ALIGNS[numbers[at + ALIGN]!]!;
  item.isAlignedShort = numbers[at + IS_ALIGNED_SHORT] === 1;
  if (item.kind === 'text') {
    item.text = strings[stringsAt + 1]!;
    item.font = strings[stringsAt + 2]!;
  } else {
    item.texture = strings[stringsAt + 1] ?? null;
  }
}

/** For a reader that must wait before it draws, while the list may be refilled. */
export const copyList = (list: DrawList): DrawList => unpackList(packList(list), undefined);
