import { Worker } from 'node:worker_threads';
import { type Assets, FrameSender, storedTextureBytes, TEXTURE_BUDGET_BYTES } from '@boresight/graphics';
import type { RenderInput } from '@boresight/project';
import type { Drawing, Reference } from './draw-and-compare.ts';
import type { Job, Reply } from './worker.ts';

/** Of texture files. A thread has several frames under way, each of which may bring this much. */
const MOST_TEXTURE_BYTES = TEXTURE_BUDGET_BYTES / 8;

/** False for a frame whose textures would be reduced on the way, which would change its picture, and for a cockpit. */
export const suitsThread = ({ lists, assets, scene }: RenderInput): boolean =>
  !scene && storedTextureBytes(lists, assets) <= MOST_TEXTURE_BYTES;

/** A worker thread that draws and compares frames. */
export class Thread {
  private readonly worker: Worker;
  private readonly channels: { assets: Assets; sender: FrameSender }[] = [];
  private readonly waiting = new Map<
    number,
    { readonly bytes: number; resolve(drawing: Drawing): void; reject(error: unknown): void }
  >();
  private nextId = 0;
  private failure: unknown;

  constructor(entry: URL) {
    this.worker = new Worker(entry)
      .on('message', ({ id, drawing }: Reply) => {
        this.waiting.get(id)?.resolve(drawing);
        this.waiting.delete(id);
      })
      .on('error', (error) => this.fail(error))
      .on('exit', (code) => this.fail(new Error(`A worker thread ended with code ${code}`)));
  }

  get jobCount(): number {
    return this.waiting.size;
  }

  get waitingBytes(): number {
    return [...this.waiting.values()].reduce((sum, { bytes }) => sum + bytes, 0);
  }

  drawAndCompare(
    { lists, assets, options }: RenderInput,
    reference: Reference | undefined,
  ): Promise<Drawing> {
    if (this.failure) return Promise.reject(this.failure);
    let channel = this.channels.findIndex((one) => one.assets === assets);
    if (channel === -1)
      channel = this.channels.push({ assets, sender: new FrameSender(MOST_TEXTURE_BYTES) }) - 1;
    const { packet, transfer } = this.channels[channel]!.sender.pack(lists, assets);
    const id = this.nextId++;
    const bytes = transfer.reduce((sum, { byteLength }) => sum + byteLength, reference?.png.length ?? 0);
    this.worker.postMessage({ id, channel, packet, options, reference } satisfies Job, transfer);
    return new Promise((resolve, reject) => this.waiting.set(id, { bytes, resolve, reject }));
  }

  async close(): Promise<void> {
    await this.worker.terminate();
  }

  private fail(error: unknown): void {
    this.failure ??= error;
    for (const { reject } of this.waiting.values()) reject(this.failure);
    this.waiting.clear();
  }
}
