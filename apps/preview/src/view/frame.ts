import { DrawList, type Frame, FrameReceiver, itemsOf } from '@boresight/graphics';
import type { RunClock } from '@boresight/project';
import { type PaintedScene, SceneReceiver } from '@boresight/renderer';
import { batch, computed } from '@preact/signals';
import { follow } from '../project/follow.ts';
import { atOnce } from '../project/turns.ts';
import { worker } from '../project/worker.ts';
import { runChanges, runRevision } from '../scripts/state.ts';
import { hasMasks, isMasked } from '../state/masks.ts';
import { isCockpit, moment, selection } from '../state/shown.ts';
import { view } from '../state/view.ts';
import type { FrameReply, FrameRequest } from '../worker/protocol.ts';

const receiver = new FrameReceiver();
const sceneReceiver = new SceneReceiver();

type Received = Frame & FrameReply & { readonly scene: PaintedScene | undefined };

const hasWorld = computed(() => view.backdrop.value && ['day', 'night'].includes(view.backdrop.value));

/** What the worker last drew. */
export const frame = follow((): (() => Promise<Received | undefined>) | undefined => {
  if (!moment.value) return undefined;
  const request = { ...moment.value, selection: selection.value, hasWorld: hasWorld.value };
  void runChanges.value;
  return async () => {
    const reply = await worker.frame(request);
    if (reply?.run) keepTimeWith(reply.run, request);
    const scene = reply?.scenePacket && sceneReceiver.unpack(reply.scenePacket);
    return reply && { ...reply, ...receiver.unpack(reply.packet), scene };
  };
}, atOnce);

/** The scripts set the time when they have started or been acted on, and hold it back when they are slow. */
function keepTimeWith({ revision, timeSeconds }: RunClock, asked: FrameRequest): void {
  if (revision === asked.revision && timeSeconds === asked.timeSeconds) return;
  batch(() => {
    runRevision.value = revision;
    view.timeSeconds.value = timeSeconds;
  });
}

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
  const shape = isCockpit.value ? list.pictureAspect : aspect.value;
  copy.aspect = (list.aspect * shape) / list.pictureAspect;
  copy.place(list.area, shape);
  copy.points = list.points;
  copy.pathStarts = list.pathStarts;
  for (const item of itemsOf(list)) if (!isMasked(list.name, item.element)) copy.items.push(item);
  copy.itemCount = copy.items.length;
  return copy;
}
