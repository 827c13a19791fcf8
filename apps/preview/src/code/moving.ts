import type { Literals } from '../editor/nudge/literals.ts';
import { follow } from '../project/follow.ts';
import { loaded } from '../project/project.ts';
import { afterPicture } from '../project/turns.ts';
import { worker } from '../project/worker.ts';
import { isSameElement, moment, selection, shownNames } from '../state/shown.ts';
import { notify, notifyOfError } from '../ui/toasts.tsx';
import type { Point } from '../view/camera.ts';
import type { ElementRef } from '../worker/protocol.ts';
import { openDocuments } from './documents.ts';

/** Key presses closer together than this are one move, and one step to undo. */
const RUN_GAP_MS = 1000;

async function literalsOf(element: ElementRef): Promise<Literals | undefined> {
  await loaded();
  const now = moment.peek();
  return now && worker.literals(element, now);
}

/** Whether the selection's numbers can be rewritten, and if not, why. */
export const movability = follow(() => {
  const element = selection.value;
  return element && shownNames.value.length > 0 ? () => literalsOf(element) : undefined;
}, afterPicture);

/** Gives a function that moves the element to an offset from where it is now. */
export function startMove(element: ElementRef): (offset: Point) => void {
  const ready = Promise.all([openDocuments(), literalsOf(element)]);

  async function moveTo({ x, y }: Point): Promise<void> {
    const [documents, literals] = await ready;
    if (!literals) return;
    if (!literals.canMove) return notify(literals.reason);
    if (!(await documents.nudge(literals, x, y)))
      notify('The text has changed since this was drawn. Try again.');
  }

  return (offset) => void moveTo(offset).catch(notifyOfError);
}

let run: { element: ElementRef; moveTo(offset: Point): void; offset: Point; lastMs: number } | undefined;

export function nudgeSelection(step: Point): void {
  const element = selection.value!;
  const nowMs = performance.now();
  if (!run || !isSameElement(run.element, element) || nowMs - run.lastMs > RUN_GAP_MS) {
    run = { element, moveTo: startMove(element), offset: { x: 0, y: 0 }, lastMs: nowMs };
  }
  run.offset = { x: run.offset.x + step.x, y: run.offset.y + step.y };
  run.lastMs = nowMs;
  run.moveTo(run.offset);
}

/** The next key press starts from wherever the element is then. */
export function endNudging(): void {
  run = undefined;
}
