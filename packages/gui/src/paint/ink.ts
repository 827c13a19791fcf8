import type { Rect } from '@boresight/display';
import { type DrawItem, DrawList, itemsOf } from '@boresight/graphics';
import { paintPlaceholder } from '../controls/placeholder.ts';
import type { Control } from '../layout/control.ts';
import type { Stage } from '../layout/stage.ts';
import { around, inset, intersection, isEmpty, type Point } from '../rect.ts';
import { INKED_SHARE } from '../text/style.ts';
import { Pen } from './pen.ts';

/** The place of one thing that a control draws. A picture is a texture from a file, which may be clear in parts. */
export interface Ink {
  readonly kind: 'shape' | 'picture' | 'text';
  readonly rect: Rect;
  /** The control that draws it. */
  readonly path: string;
}

const FAR_PIXELS = 1e6;
const EVERYWHERE: Rect = { x: -FAR_PIXELS, y: -FAR_PIXELS, width: 2 * FAR_PIXELS, height: 2 * FAR_PIXELS };
/** By the side that a text grows towards. */
const SHARE_LEFT_OF_POS = { right: 0, center: 0.5, left: 1 } as const;

/** What a control, and those in it, would draw on a screen without edges. */
export function inkOfControl(control: Control, stage: Stage, clip = EVERYWHERE): Ink[] {
  if (control.hiddenBy) return [];
  const list = new DrawList(control.path, 'srgb');
  const pen = new Pen(stage, { list, overflows: new Map(), links: [] }, control, clip);
  (control.kind.paint ?? paintPlaceholder)(control, pen);
  const own = itemsOf(list).map((item) => inkOfItem(item, list, stage));
  const held = control.children.flatMap((child) =>
    inkOfControl(child, stage, intersection(clip, control.rect)),
  );
  return [...own.filter(({ rect }) => !isEmpty(rect)), ...held];
}

function inkOfItem(item: DrawItem, { pathStarts, points }: DrawList, { state, host }: Stage): Ink {
  const { width, height } = state.screen.bounds;
  const pointAt = (values: Float64Array, at: number): Point => [
    values[2 * at]! * width,
    values[2 * at + 1]! * height,
  ];
  const first = pathStarts[item.firstPath]!;
  const length = pathStarts[item.firstPath + item.pathCount]! - first;
  let rect = around(Array.from({ length }, (_, at) => pointAt(points, first + at)));
  if (item.kind === 'line') rect = inset(rect, -0.5, -0.5);
  if (item.kind === 'text') {
    const textWidth = host.textWidth(item.text.trimEnd(), item.font) * rect.height;
    const line = { ...rect, x: rect.x - SHARE_LEFT_OF_POS[item.align] * textWidth, width: textWidth };
    rect = inset(line, 0, ((1 - INKED_SHARE) / 2) * rect.height);
  }
  const isPicture = item.kind === 'polygon' && item.texture !== null && !item.texture.startsWith('#');
  return {
    kind: item.kind === 'text' ? 'text' : isPicture ? 'picture' : 'shape',
    rect: intersection(rect, around([pointAt(item.clip, 0), pointAt(item.clip, 1)])),
    path: item.element,
  };
}
