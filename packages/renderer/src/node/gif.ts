import type { Picture } from '@boresight/graphics';
import { GifDisposal, GifEncoder } from '@napi-rs/canvas';

export async function encodeGif(frames: AsyncIterable<Picture>, fps: number): Promise<Uint8Array> {
  let encoder: GifEncoder | undefined;
  let frame = 0;
  // A GIF counts in hundredths of a second. Rounding each start, and not each delay, keeps the pace.
  const startMs = (index: number): number => 10 * Math.round((100 * index) / fps);
  for await (const { width, height, rgba } of frames) {
    encoder ??= new GifEncoder(width, height);
    encoder.addFrame(rgba, width, height, {
      delay: startMs(frame + 1) - startMs(frame),
      disposal: GifDisposal.Background,
    });
    frame++;
  }
  return encoder!.finish();
}
