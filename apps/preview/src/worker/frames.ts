import { checkState, explainEmpty, mergeStates, worldView } from '@boresight/engine';
import { FrameSender } from '@boresight/graphics';
import { transfer } from 'comlink';
import type { FrameReply, FrameRequest, Moment, Readings } from './protocol.ts';
import type { Studio } from './studio.ts';

const sender = new FrameSender();

export function frameOf(studio: Studio, request: FrameRequest): FrameReply {
  const shot = studio.shot(request);
  const situation = shot.situationAt(request.timeSeconds);
  const { selection } = request;
  const inspection = selection && studio.display(selection.display)?.inspect(selection.path, situation);
  const lists = shot.draw(request.timeSeconds);
  const isEmpty = lists.every((list) => list.itemCount === 0);
  const [first] = shot.displays;
  const optics = shot.displays.map((display) => display.optics?.()).find(Boolean);
  const isSeenThrough = optics !== undefined || first?.screenSize !== undefined;
  const stateFaults = [...checkState(request.set), ...shot.faults].map(({ message, help }) =>
    [`${message}.`, help].join(' '),
  );
  const details = {
    set: shot.set,
    aspectBasis: first?.aspect().basis ?? '',
    durationSeconds: shot.scenario?.duration,
    guesses: shot.guesses,
    faults: [...stateFaults, studio.scenario(request.scenario).fault ?? []].flat(),
    emptyBecause: isEmpty && first ? explainEmpty(first, situation) : undefined,
    inspected: selection && inspection && { ...inspection, element: selection },
    optics,
    world: (request.hasWorld ?? isSeenThrough) ? worldView(situation, first?.kind === 'helmet') : undefined,
  };
  // Last, since the page must get every packet that is packed.
  const packed = sender.pack(lists, studio.project.assets);
  return transfer({ ...details, packet: packed.packet }, packed.transfer);
}

/** What the displays read: all of it, or only what counts for the groups that show. */
export function readingsOf(studio: Studio, moment: Moment, wantsAll: boolean): Readings {
  const shot = studio.shot(moment);
  const situation = shot.situationAt(moment.timeSeconds);
  const inputs = shot.displays.flatMap((display) => display.inputs(wantsAll ? undefined : situation));
  return {
    inputs: [...new Map(inputs.map((input) => [input.key.toLowerCase(), input])).values()],
    values: mergeStates(...shot.displays.map((display) => display.read(situation))),
  };
}
