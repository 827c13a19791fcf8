import { type Assets, type CockpitScene, type DrawItem, type DrawList, itemsOf } from '@boresight/graphics';
import type { RenderInput } from '@boresight/project';
import { hashOf } from '../hash.ts';
import { assetHashOf } from './asset-hashes.ts';
import { sceneHashes } from './scene-hashes.ts';

/** Properties by their names, in words. */
export type Style = Readonly<Record<string, string>>;

/** What one element drew, in too little detail to draw it again but enough to say how it changed. */
export interface ElementDigest {
  /** Which of the frame's overlapping displays holds it. */
  readonly display: number;
  readonly path: string;
  readonly style: Style;
  readonly pointCount: number;
  /** The mean of its points. */
  readonly x: number;
  readonly y: number;
  /** A hash of its points as seen from the first, which a move leaves alone. */
  readonly shape: string;
  readonly texts: readonly string[];
}

export interface FrameDigest {
  /** What concerns the whole picture. */
  readonly picture: Style;
  /** In paint order. */
  readonly elements: readonly ElementDigest[];
}

const HASH_DIGITS = 8;
const SHAPE_STEPS_PER_DISPLAY = 1e5;
/** Decimals that people type never lie on a step's edge, where the noise of arithmetic would tip them. */
const STEP_EDGE = Math.SQRT1_2;

export const rounded = (value: number, decimals: number): number =>
  Math.round(value * 10 ** decimals) / 10 ** decimals + 0;

/** A colour or a box, as a config writes it. */
function listed(parts: ArrayLike<number>): string {
  const part = (at: number): number => rounded(parts[at]!, 4);
  return `{${part(0)}, ${part(1)}, ${part(2)}, ${part(3)}}`;
}

export function digestFrame({ lists, assets, options, scene }: RenderInput): FrameDigest {
  return {
    picture: {
      size: `${options.width}x${options.height}`,
      background: listed(options.background),
      aspect: lists.map((list) => rounded(list.aspect, 4)).join(', '),
      ...(lists.length > 1 && { area: lists.map((list) => listed(list.area)).join(', ') }),
      ...(scene && sceneStyle(scene, assets)),
    },
    elements: lists.flatMap((list, display) =>
      [...itemsByElement(list)].map(([path, items]) => ({
        display,
        path,
        style: mergeStyles(items.map((item) => styleOf(item, assets))),
        ...geometryOf(list, items),
        texts: items.flatMap((item) => (item.kind === 'text' ? [item.text] : [])),
      })),
    ),
  };
}

function sceneStyle(scene: CockpitScene, assets: Assets): Style {
  const hashes = Object.entries(sceneHashes(scene, assets));
  return Object.fromEntries(hashes.map(([part, hash]) => [part, hash.slice(0, HASH_DIGITS)]));
}

function itemsByElement(list: DrawList): Map<string, DrawItem[]> {
  const groups = new Map<string, DrawItem[]>();
  for (const item of itemsOf(list)) {
    if (!groups.has(item.element)) groups.set(item.element, []);
    groups.get(item.element)!.push(item);
  }
  return groups;
}

function styleOf(item: DrawItem, assets: Assets): Style {
  const common = { color: listed(item.color), clip: listed(item.clip) };
  const content = assetHashOf(item, assets).slice(0, HASH_DIGITS);
  switch (item.kind) {
    case 'line':
      return { ...common, width: String(rounded(item.width, 4)), lineType: String(item.lineType) };
    case 'polygon':
      return item.texture ? { ...common, texture: item.texture, content } : common;
    case 'text':
      return { ...common, font: item.font, align: item.align, content };
  }
}

/** A scale or a control is many items. */
function mergeStyles(styles: readonly Style[]): Style {
  if (styles.length === 1) return styles[0]!;
  const names = new Set(styles.flatMap(Object.keys));
  const valuesOf = (name: string): string[] => [...new Set(styles.flatMap((style) => style[name] ?? []))];
  return Object.fromEntries([...names].map((name) => [name, valuesOf(name).join(' and ')]));
}

function geometryOf(
  { pathStarts, points }: DrawList,
  items: readonly DrawItem[],
): Pick<ElementDigest, 'pointCount' | 'x' | 'y' | 'shape'> {
  const origin = 2 * pathStarts[items[0]!.firstPath]!;
  const stepsFromOrigin = (at: number): number =>
    Math.floor((points[at]! - points[origin + (at % 2)]!) * SHAPE_STEPS_PER_DISPLAY + STEP_EDGE);
  const outline: (string | number)[] = [];
  let [pointCount, sumX, sumY] = [0, 0, 0];
  for (const { kind, firstPath, pathCount } of items) {
    for (let path = firstPath; path < firstPath + pathCount; path++) {
      outline.push(kind);
      for (let at = 2 * pathStarts[path]!; at < 2 * pathStarts[path + 1]!; at += 2) {
        outline.push(stepsFromOrigin(at), stepsFromOrigin(at + 1));
        sumX += points[at]!;
        sumY += points[at + 1]!;
        pointCount++;
      }
    }
  }
  const shape = hashOf(outline.join()).slice(0, HASH_DIGITS);
  return { pointCount, x: rounded(sumX / pointCount, 7), y: rounded(sumY / pointCount, 7), shape };
}
