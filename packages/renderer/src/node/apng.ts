import { crc32 } from 'node:zlib';
import type { Picture } from '@boresight/graphics';
import { asBuffer, encodePng, PNG_SIGNATURE } from './png.ts';

/** A chunk's length, type and checksum. */
const CHUNK_OVERHEAD = 12;
const LARGEST_U16 = 0xffff;

/** Keeps only packed frames, and of each only the rows that changed, so that a long animation fits in memory. */
export async function encodeApng(frames: AsyncIterable<Picture>, fps: number): Promise<Uint8Array> {
  const body: Buffer[] = [];
  let header: Buffer | undefined;
  let previous: Picture | undefined;
  let frameCount = 0;
  let sequence = 0;
  for await (const frame of frames) {
    const { top, band } = changedRows(frame, previous);
    const png = asBuffer(encodePng(band));
    header ??= contentsOf(png, 'IHDR');
    // The last two bytes say that the band stays for the next frame, and replaces what lay beneath it.
    body.push(
      chunk('fcTL', u32s(sequence++, band.width, band.height, 0, top), delayOf(fps), Buffer.alloc(2)),
    );
    const pixels = contentsOf(png, 'IDAT');
    body.push(previous ? chunk('fdAT', u32s(sequence++), pixels) : chunk('IDAT', pixels));
    previous = frame;
    frameCount++;
  }
  const loopForEver = chunk('acTL', u32s(frameCount, 0));
  return Buffer.concat([PNG_SIGNATURE, chunk('IHDR', header!), loopForEver, ...body, chunk('IEND')]);
}

/** At least one row, since a frame cannot be empty. */
function changedRows(frame: Picture, previous: Picture | undefined): { top: number; band: Picture } {
  if (!previous) return { top: 0, band: frame };
  const rows = ({ rgba, width }: Picture, from: number, to: number): Uint8Array =>
    rgba.subarray(4 * width * from, 4 * width * to);
  const isSame = (row: number): boolean =>
    Buffer.compare(rows(frame, row, row + 1), rows(previous, row, row + 1)) === 0;
  let [top, bottom] = [0, frame.height];
  while (top + 1 < bottom && isSame(top)) top++;
  while (top + 1 < bottom && isSame(bottom - 1)) bottom--;
  return { top, band: { width: frame.width, height: bottom - top, rgba: rows(frame, top, bottom) } };
}

/** Seconds, as a fraction of two 16-bit numbers. */
function delayOf(fps: number): Buffer {
  const numerator = Math.min(1000, Math.floor(LARGEST_U16 / fps));
  const delay = Buffer.alloc(4);
  delay.writeUInt16BE(numerator, 0);
  delay.writeUInt16BE(Math.round(numerator * fps), 2);
  return delay;
}

function contentsOf(png: Buffer, type: string): Buffer {
  const parts: Buffer[] = [];
  for (let at = PNG_SIGNATURE.length; at < png.length; at += png.readUInt32BE(at) + CHUNK_OVERHEAD) {
    if (png.toString('latin1', at + 4, at + 8) === type)
      parts.push(png.subarray(at + 8, at + 8 + png.readUInt32BE(at)));
  }
  return Buffer.concat(parts);
}

function chunk(type: string, ...contents: Buffer[]): Buffer {
  const checked = Buffer.concat([Buffer.from(type, 'latin1'), ...contents]);
  return Buffer.concat([u32s(checked.length - type.length), checked, u32s(crc32(checked))]);
}

function u32s(...values: number[]): Buffer {
  const bytes = Buffer.alloc(4 * values.length);
  for (const [at, value] of values.entries()) bytes.writeUInt32BE(value, 4 * at);
  return bytes;
}
