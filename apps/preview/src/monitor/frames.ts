import type { State } from '@boresight/display';
import { copyList, type Frame, FrameReceiver } from '@boresight/graphics';
import { SAMPLE_STATES, StatusMonitor } from '@boresight/status-monitor';
import { computed } from '@preact/signals';
import { follow } from '../project/follow.ts';
import { atOnce } from '../project/turns.ts';
import type { Moment } from '../worker/protocol.ts';
import { timeSeconds } from './clock.ts';
import { displayNames, layoutWorker } from './layout.ts';
import { simulation, squad } from './squad.ts';

const receiver = new FrameReceiver();

async function drawFrame(
  displays: readonly string[],
  set: State,
  timeSeconds: number,
): Promise<Frame | undefined> {
  const reply = await layoutWorker.frame({
    displays,
    set,
    timeSeconds,
    selection: undefined,
    hasWorld: false,
  });
  if (!reply) return undefined;
  // The receiver refills its lists, and several frames show at once.
  const { lists, assets } = receiver.unpack(reply.packet);
  return { lists: lists.map(copyList), assets };
}

const sampleTime = computed(() => simulation.value.monitor.sampleTime(timeSeconds.value));
const state = computed(() => simulation.value.monitor.stateAt(sampleTime.value));

/** As of the last sample, which is all that the drawing tools need. */
export const moment = computed((): Moment | undefined =>
  displayNames.value.length > 0
    ? { displays: displayNames.value, set: state.value, timeSeconds: sampleTime.value }
    : undefined,
);

/** The squad, now. */
export const frame = follow(() => {
  const [displays, set, now] = [displayNames.value, state.value, timeSeconds.value];
  return displays.length > 0 ? () => drawFrame(displays, set, now) : undefined;
}, atOnce);

/** One for each of the sample states. */
export const sampleFrames = follow(() => {
  const displays = displayNames.value;
  const states = SAMPLE_STATES.map((sample) => new StatusMonitor(sample.from(squad.value)).stateAt(0));
  return displays.length > 0
    ? () => Promise.all(states.map((set) => drawFrame(displays, set, 0)))
    : undefined;
}, atOnce);
