import { DrawList, type Frame, FrameReceiver, itemsOf } from '@boresight/graphics';
import { computed } from '@preact/signals';
import { follow } from '../project/follow.ts';
import { atOnce } from '../project/turns.ts';
import { worker } from '../project/worker.ts';
import { hasMasks, isMasked } from '../state/masks.ts';
import { moment, selection } from '../state/shown.ts';
import { view } from '../state/view.ts';
import type { FrameReply } from '../worker/protocol.ts';

const receiver = new FrameReceiver();

const hasWorld = computed(() => view.backdrop.value && ['day', 'night'].includes(view.backdrop.value));

/** What the worker last drew. */
export const frame = follow((): (() => Promise<(Frame & FrameReply) | undefined>) | undefined => {
  if (!moment.value) return undefined;
  const request = { ...moment.value, selection: selection.value, hasWorld: hasWorld.value };
  return async () => {
    const reply = await worker.frame(request);
    return reply && { ...reply, ...receiver.unpack(reply.packet) };
  };
}, atOnce);

export const ownAspect = computed(() => frame.value?.lists[0]?.pictureAspect ?? 1);
export const aspect = computed(() => view.aspect.value ?? ownAspect.value);

/** The frame as the user sees it: without what is hidden, and in the chosen aspect. */
export const picture = computed((): Frame | undefined => {
  if (!frame.value) return undefined;
  const { lists, assets } = frame.value;
  const isAltered = hasMasks.value || view.aspect.value !== undefined;
  return { lists: isAltered ? lists.map(altered) : lists, assets };
});

function altered(list: DrawList): DrawList {
  const copy = new DrawList(list.name, list.colorSpace);
  copy.aspect = (list.aspect * aspect.value) / list.pictureAspect;
  copy.place(list.area, aspect.value);
  copy.points = list.points;
  copy.pathStarts = list.pathStarts;
  for (const item of itemsOf(list)) if (!isMasked(list.name, item.element)) copy.items.push(item);
  copy.itemCount = copy.items.length;
  return copy;
}
