import type { Vec2 } from '@boresight/parser';
import { mirrors } from '../geometry/matrix.ts';
import { difference, type Motion, sum } from './part.ts';

/** The three points that place a text. */
export type Label = readonly [pos: Vec2, right: Vec2, down: Vec2];

/** Whether the motion would make the text run the other way. */
export function reverses([pos, right]: Label, { matrix, moved }: Motion): boolean {
  const [before, after] = [difference(right, pos), difference(moved(right), moved(pos))];
  return mirrors(matrix) && before[0] * after[0] + before[1] * after[1] < 0;
}

/** A mirrored text goes to its new place, and can still be read there. */
export function movedLabel(label: Label, motion: Motion): Label {
  const [pos, right, down] = [motion.moved(label[0]), motion.moved(label[1]), motion.moved(label[2])];
  if (!mirrors(motion.matrix)) return [pos, right, down];
  if (reverses(label, motion)) return [pos, sum(pos, difference(pos, right)), down];
  return [down, sum(down, difference(right, pos)), pos];
}

/** Keeps its size and the middle of its leading edge, as the labels of a stretched tape should. */
export function carriedLabel(label: Label, { moved }: Motion): Label {
  const [pos, , down] = label;
  const middle: Vec2 = [(pos[0] + down[0]) / 2, (pos[1] + down[1]) / 2];
  const shift = difference(moved(middle), middle);
  return [sum(label[0], shift), sum(label[1], shift), sum(label[2], shift)];
}

export const alignmentAfter = (align: string, label: Label, motion: Motion): { align?: string } =>
  align !== 'center' && reverses(label, motion) ? { align: align === 'left' ? 'right' : 'left' } : {};
