import { explainEmpty, mergeStates } from '@boresight/display';
import { FrameSender } from '@boresight/graphics';
import type { ProjectVersion, ShotRequest, SizedShot } from '@boresight/project';
import { SceneSender } from '@boresight/renderer';
import { transfer } from 'comlink';
import type { FrameReply, FrameRequest, Moment, Readings } from './protocol.ts';
import { runFactsOf } from './run-facts.ts';
import { seatFactsOf, surroundingsOf } from './seat-facts.ts';

const sender = new FrameSender();
const sceneSender = new SceneSender();

/** The time stays out of the request, so that one shot serves a whole playback. */
export const requestOf = ({ timeSeconds: _, revision: __, ...request }: Moment): ShotRequest => request;

export const shotAt = (version: ProjectVersion, moment: Moment): SizedShot =>
  version.current(requestOf(moment));

export async function frameOf(
  version: ProjectVersion,
  { selection, hasWorld, ...moment }: FrameRequest,
): Promise<FrameReply> {
  const sized = shotAt(version, moment);
  const { shot, faults } = sized;
  const clock = shot.run && version.scripts?.advance(shot, moment);
  const { timeSeconds } = clock ?? moment;
  const run = clock && runFactsOf(version, shot, clock, moment.set);
  const situation = shot.situationAt(timeSeconds);
  const inspection = selection && version.display(selection.display)?.inspect(selection.path, situation);
  const lists = shot.draw(timeSeconds);
  const isEmpty = lists.every((list) => list.itemCount === 0);
  const [first] = shot.displays;
  const details = {
    set: situation.set,
    run,
    aspectBasis: first?.aspect().basis ?? '',
    durationSeconds: shot.scenario?.duration,
    guesses: shot.guesses,
    faults,
    emptyBecause: isEmpty && first && !run?.unopened ? explainEmpty(first, situation) : undefined,
    inspected: selection && inspection && { ...inspection, element: selection },
    ...(shot.cockpit
      ? { seat: seatFactsOf(version.project, shot.cockpit) }
      : surroundingsOf(sized, situation, hasWorld)),
  };
  const { assets } = version.project;
  const scene = shot.sceneAt(timeSeconds, lists);
  // Last, since the page must get every packet that is packed.
  const packed = sender.pack(lists, assets);
  const scenePacket = scene && (await sceneSender.pack(scene, { lists, assets }));
  return transfer({ ...details, packet: packed.packet, scenePacket }, packed.transfer);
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
