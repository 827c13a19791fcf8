// The entry of a worker thread.
import { parentPort } from 'node:worker_threads';
import { type FramePacket, FrameReceiver } from '@boresight/graphics';
import type { RenderOptions } from '@boresight/renderer';
import { type Drawing, drawAndCompare, type Reference } from './draw-and-compare.ts';

export interface Job {
  readonly id: number;
  /** Each project has its own fonts and textures, which are sent once. */
  readonly channel: number;
  readonly packet: FramePacket;
  readonly options: RenderOptions;
  readonly reference: Reference | undefined;
}

export interface Reply {
  readonly id: number;
  readonly drawing: Drawing;
}

const receivers: FrameReceiver[] = [];

async function answer({ id, channel, packet, options, reference }: Job): Promise<void> {
  receivers[channel] ??= new FrameReceiver();
  const drawing = await drawAndCompare({ ...receivers[channel].unpack(packet), options }, reference);
  parentPort?.postMessage({ id, drawing } satisfies Reply);
}

// One at a time: pictures that were drawn in one turn of the event loop would all hold their native memory.
let lastJob = Promise.resolve();
parentPort?.on('message', (job: Job) => {
  lastJob = lastJob.then(() => answer(job));
});
