import { type DecodedPng, decode as decodePng } from 'fast-png';
import { Unzlib } from 'fflate';
import { FormatError } from '../format-error.ts';
import { type Chunk, chunksOf, PNG_SIGNATURE, readPngHeader } from './png-header.ts';

/** Profiles, texts and animations change no pixel here, and may unpack to any size. */
const NEEDED_CHUNKS = ['PLTE', 'tRNS', 'IDAT', 'IEND'];
/** Four channels of 16 bits, and a filter's byte where a row is one pixel. */
const MOST_BYTES_PER_PIXEL = 9;
const PIECE_BYTES = 16_384;
const COLOR_TYPE_AT = 9;
const FROM_PALETTE = 3;

export function decode(data: Uint8Array): Uint8Array {
  const { width, height } = readPngHeader(data);
  const chunks = chunksOf(data).filter(({ type }, at) => at === 0 || NEEDED_CHUNKS.includes(type));
  refuseSurplus(chunks, MOST_BYTES_PER_PIXEL * width * height);
  // The library refuses a clear colour in a picture of one or two pixels, so that chunk is read here.
  const isListed = chunks[0]!.data[COLOR_TYPE_AT] === FROM_PALETTE;
  const clear = isListed ? undefined : chunks.find(({ type }) => type === 'tRNS');
  const parts = chunks.filter((chunk) => chunk !== clear).map(({ whole }) => whole);
  const png = decodePng(joined([data.subarray(0, PNG_SIGNATURE.length), ...parts]), { checkCrc: true });
  return toRgba(png, clear && samplesOf(clear));
}

const samplesOf = ({ data }: Chunk): number[] =>
  Array.from({ length: data.length >> 1 }, (_, at) => 256 * data[2 * at]! + data[2 * at + 1]!);

/** The library unpacks all that there is, which can be a thousand times the file. */
function refuseSurplus(chunks: readonly Chunk[], mostBytes: number): void {
  let unpackedBytes = 0;
  const counter = new Unzlib((piece) => {
    unpackedBytes += piece.length;
  });
  for (const { type, data } of chunks) {
    for (let at = 0; type === 'IDAT' && at < data.length; at += PIECE_BYTES) {
      counter.push(data.subarray(at, at + PIECE_BYTES));
      if (unpackedBytes > mostBytes) throw new FormatError('the PNG holds more than its pixels');
    }
  }
}

function joined(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

function toRgba(png: DecodedPng, clearColor: readonly number[] | undefined): Uint8Array {
  const { width, height, data, depth, channels, palette } = png;
  if (depth === 8 && channels === 4) return data as Uint8Array;
  const rgba = new Uint8Array(4 * width * height);
  const sampleAt = samplerOf(png);
  const toByte = (sample: number): number => Math.round((255 * sample) / (2 ** depth - 1));
  const hasAlpha = channels % 2 === 0;
  for (let pixel = 0; pixel < width * height; pixel++) {
    const first = pixel * channels;
    // A picture in full colour may suggest a palette too.
    const listed = palette && channels === 1 ? palette[sampleAt(first)]! : undefined;
    let isClear = clearColor !== undefined;
    for (let channel = 0; channel < 3; channel++) {
      const offset = channels < 3 ? 0 : channel;
      const sample = sampleAt(first + offset);
      isClear &&= sample === clearColor![offset];
      rgba[4 * pixel + channel] = listed ? listed[channel]! : toByte(sample);
    }
    const alpha = hasAlpha ? toByte(sampleAt(first + channels - 1)) : (listed?.[3] ?? 255);
    rgba[4 * pixel + 3] = isClear ? 0 : alpha;
  }
  return rgba;
}

/** Samples of under a byte come packed, each row from a new byte. */
function samplerOf({ width, data, depth }: DecodedPng): (index: number) => number {
  if (depth >= 8) return (index) => data[index]!;
  const rowBytes = Math.ceil((width * depth) / 8);
  return (index) => {
    const bit = (index % width) * depth;
    const byte = data[Math.floor(index / width) * rowBytes + (bit >> 3)]!;
    return (byte >> (8 - depth - (bit & 7))) & (2 ** depth - 1);
  };
}
