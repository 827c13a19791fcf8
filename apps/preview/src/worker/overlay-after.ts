import type { Diagnostic } from '@boresight/base';
import type { State } from '@boresight/display';
import { type FramePacket, FrameSender } from '@boresight/graphics';
import type { ProjectVersion } from '@boresight/project';
import { transfer } from 'comlink';

export interface OverlayReply {
  readonly packet: FramePacket;
  readonly faults: readonly Diagnostic[];
  readonly guesses: readonly Diagnostic[];
}

/** Apart from that of the frames, since each receiver must get all that its sender packs. */
const sender = new FrameSender();

/** An overlay on a whole screen, as a set-up of ours leaves it. */
export function overlayAfter(
  version: ProjectVersion,
  text: string,
  path: string,
  set: State,
): OverlayReply | undefined {
  const shot = version.overlayAfter({ file: '<squad>', text }, path, set);
  if (!shot?.run) return undefined;
  const packed = sender.pack(shot.draw(), version.project.assets);
  const { faults, guesses } = shot.run;
  return transfer({ packet: packed.packet, faults, guesses }, packed.transfer);
}
