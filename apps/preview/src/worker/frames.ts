import { type Display, explainEmpty, mergeStates } from '@boresight/display';
import { worldView } from '@boresight/flight';
import { type DrawList, FrameSender } from '@boresight/graphics';
import type { Projection, Vec2 } from '@boresight/parser';
import type { ProjectVersion, SizedShot } from '@boresight/project';
import { transfer } from 'comlink';
import type { FrameReply, FrameRequest, Moment, Readings } from './protocol.ts';

const sender = new FrameSender();

/** The time stays out of the request, so that one shot serves a whole playback. */
export const shotAt = (version: ProjectVersion, { timeSeconds: _, ...request }: Moment): SizedShot =>
  version.current(request);

export function frameOf(
  version: ProjectVersion,
  { selection, hasWorld, ...moment }: FrameRequest,
): FrameReply {
  const { shot, faults } = shotAt(version, moment);
  const situation = shot.situationAt(moment.timeSeconds);
  const inspection = selection && version.display(selection.display)?.inspect(selection.path, situation);
  const lists = shot.draw(moment.timeSeconds);
  const isEmpty = lists.every((list) => list.itemCount === 0);
  const [first] = shot.displays;
  const optics = opticsOf(shot.displays, lists);
  const details = {
    set: shot.set,
    aspectBasis: first?.aspect().basis ?? '',
    durationSeconds: shot.scenario?.duration,
    guesses: shot.guesses,
    faults,
    emptyBecause: isEmpty && first ? explainEmpty(first, situation) : undefined,
    inspected: selection && inspection && { ...inspection, element: selection },
    optics,
    world: (hasWorld ?? optics !== undefined) ? worldView(situation, first?.kind === 'helmet') : undefined,
  };
  // Last, since the page must get every packet that is packed.
  const packed = sender.pack(lists, version.project.assets);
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
export function readingsOf(version: ProjectVersion, moment: Moment, wantsAll: boolean): Readings {
  const { shot } = shotAt(version, moment);
  const situation = shot.situationAt(moment.timeSeconds);
  const inputs = shot.displays.flatMap((display) => display.inputs(wantsAll ? undefined : situation));
  return {
    inputs: [...new Map(inputs.map((input) => [input.key.toLowerCase(), input])).values()],
    values: mergeStates(...shot.displays.map((display) => display.read(situation))),
  };
}
