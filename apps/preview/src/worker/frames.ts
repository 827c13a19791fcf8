import { checkState, type Display, explainEmpty, mergeStates } from '@boresight/display';
import { worldView } from '@boresight/flight';
import { type DrawList, FrameSender } from '@boresight/graphics';
import type { Projection, Vec2 } from '@boresight/parser';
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
  const optics = opticsOf(shot.displays, lists);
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
    world:
      (request.hasWorld ?? optics !== undefined) ? worldView(situation, first?.kind === 'helmet') : undefined,
  };
  // Last, since the page must get every packet that is packed.
  const packed = sender.pack(lists, studio.project.assets);
  return transfer({ ...details, packet: packed.packet }, packed.transfer);
}

/** Those of the first layer that has any, carried from its own coordinates to the picture's. */
function opticsOf(displays: readonly Display[], lists: readonly DrawList[]): Projection | undefined {
  for (const [at, display] of displays.entries()) {
    const optics = display.optics?.();
    if (!optics) continue;
    const [left = 0, top = 0, right = 1, bottom = 1] = lists[at]!.area;
    const inPicture = ([x, y]: Vec2): Vec2 => [left + x * (right - left), top + y * (bottom - top)];
    return { pos0: inPicture(optics.pos0), pos10: inPicture(optics.pos10) };
  }
  return undefined;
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
