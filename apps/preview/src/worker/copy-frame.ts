import { type Frame, FrameReceiver, FrameSender } from '@boresight/graphics';

/** Lists are refilled by the next frame, so whatever draws them over several turns needs its own. */
export function copyFrame({ lists, assets }: Frame): Frame {
  const { packet } = new FrameSender().pack(lists, assets);
  return { lists: new FrameReceiver().unpack(packet).lists, assets };
}
