import { type Inspection, isAtOrUnder } from '@boresight/display';
import { type DrawItem, type DrawList, itemsOf } from '@boresight/graphics';
import type { Brush } from './brush.ts';
import type { Painter } from './elements/painter.ts';
import type { Explanation } from './explanation.ts';
import type { Scope } from './stage.ts';

type Fault = NonNullable<Inspection['hiddenBy']>;

/** One element on the way down to a path, with the brush that it gets and the one that it hands on. */
interface Stop {
  readonly painter: Painter;
  readonly outer: Brush;
  readonly inner: Brush;
}

/** Why an element or a bone looks as it does in the frame that was drawn last. */
export function inspectPath(path: string, root: Painter, brush: Brush, scope: Scope): Inspection | undefined {
  const trail = trailTo(path, root, brush);
  const last = trail.at(-1);
  if (last?.painter.path !== path) return inspectBone(path, last?.painter.contents?.scope?.() ?? scope);

  const { values, chain = [] } = last.painter.explain();
  const { originX, originY } = last.outer;
  const hiddenBy = statedFault(trail) ?? observedFault(trail, scope.stage.list);
  return {
    values,
    chain: chain.map(({ label, x, y }) => ({ label, x: originX + x, y: originY + y })),
    ...(hiddenBy && { hiddenBy }),
  };
}

function inspectBone(path: string, { skeleton, pathPrefix }: Scope): Inspection | undefined {
  const bone = path.startsWith(pathPrefix) ? skeleton.slotAt(path.slice(pathPrefix.length)) : undefined;
  if (!bone) return undefined;
  const { values, hiddenBecause }: Explanation = bone.explain();
  if (hiddenBecause) return { values, chain: [], hiddenBy: { element: path, reason: hiddenBecause } };
  const origin = { x: 0, y: 0 };
  bone.move(origin);
  return { values, chain: [{ label: bone.name, ...origin }] };
}

function trailTo(path: string, root: Painter, brush: Brush): Stop[] {
  const trail: Stop[] = [];
  let candidates: readonly Painter[] = [root];
  for (let outer = brush; ; ) {
    const painter = candidates.find((candidate) => isAtOrUnder(path, candidate.path));
    if (!painter) return trail;
    const inner = painter.contents?.brush(outer) ?? outer;
    trail.push({ painter, outer, inner });
    if (painter.path === path) return trail;
    candidates = painter.contents?.painters() ?? [];
    outer = inner;
  }
}

/** The outermost element that knows why it draws nothing. */
function statedFault(trail: readonly Stop[]): Fault | undefined {
  for (const { painter } of trail) {
    const reason = painter.explain().hiddenBecause;
    if (reason) return { element: painter.path, reason };
  }
  return undefined;
}

/** What only the finished frame shows: no opacity, no items, or none within the clip. */
function observedFault(trail: readonly Stop[], list: DrawList): Fault | undefined {
  const { painter, inner: brush } = trail.at(-1)!;
  const items = itemsOf(list).filter((item) => isAtOrUnder(item.element, painter.path));
  if (items.some((item) => reachesClip(item, list))) return undefined;

  const blame = (didIt: (stop: Stop) => boolean, reason: string): Fault => ({
    element: (trail.findLast(didIt)?.painter ?? painter).path,
    reason,
  });
  if (items.length > 0) {
    const isClipped = items.some(({ clip }) => clip.join() !== '0,0,1,1');
    const reason = isClipped ? 'It lies outside the clip.' : 'It lies outside the display.';
    return blame(({ outer, inner }) => outer.clip.join() !== inner.clip.join(), reason);
  }
  if (brush.isVisible) return { element: painter.path, reason: 'Nothing in it is drawn.' };
  const reason = brush.hasAlpha ? 'Alpha is 0.' : 'The fourth part of the colour is 0.';
  return blame(({ outer, inner }) => outer.isVisible || outer.hasAlpha !== inner.hasAlpha, reason);
}

/** Judged by the box around the item, so it errs towards visible. */
function reachesClip(item: DrawItem, list: DrawList): boolean {
  const start = list.pathStarts[item.firstPath]!;
  const points = list.points.subarray(2 * start, 2 * list.pathStarts[item.firstPath + item.pathCount]!);
  return [0, 1].every((axis) => {
    const along = [...points.filter((_, index) => index % 2 === axis)];
    if (item.kind === 'text') along.push(...textEnds(item, along[0]!, along[1]!));
    const low = item.clip[axis]!;
    const high = item.clip[axis + 2]!;
    return low < high && along.some((value) => value >= low) && along.some((value) => value <= high);
  });
}

/** How far a text can reach on one axis, as no glyph is wider than its line is high. */
function textEnds({ text, align }: DrawItem, pos: number, right: number): number[] {
  const length = (right - pos) * text.length;
  const before = { left: 1, center: 0.5, right: 0 }[align];
  return [pos - before * length, pos + (1 - before) * length];
}
