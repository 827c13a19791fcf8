import { ByteReader, decodeString } from './byte-reader.ts';
import { FormatError } from './format-error.ts';

/** In metres, with y up. */
export type MemoryPoint = readonly [x: number, y: number, z: number];

interface Lod {
  readonly points: Uint8Array;
  /** A byte for each point and then each face, non-zero for members. */
  readonly selections: ReadonlyMap<string, Uint8Array>;
  readonly resolution: number;
}

const MEMORY_RESOLUTION = Math.fround(1e15);
const POINT_BYTES = 16;
const NORMAL_BYTES = 12;
/** Before the names of its texture and material. */
const FACE_BYTES = 72;
const SP3X_FACE_BYTES = 104;
const SP3X_TAG_NAME_BYTES = 64;

const damaged = (): FormatError => new FormatError('the model is damaged');

/** By lower-case name; a selection of several points gives their mean. Empty without a memory LOD. */
export function readMemoryPoints(bytes: Uint8Array): ReadonlyMap<string, MemoryPoint> {
  const reader = new ByteReader(bytes);
  if (reader.accept('ODOL')) {
    throw new FormatError(
      'a binarised model (ODOL); memory points can be read only from a source model (MLOD)',
    );
  }
  if (!reader.accept('MLOD')) throw new FormatError('not a P3D model');
  reader.skip(4); // The version.
  // There is no index, and a LOD says what it is only at its end.
  for (let count = reader.u32(); count > 0; count--) {
    const lod = readLod(reader);
    if (lod.resolution === MEMORY_RESOLUTION) return namedPoints(lod);
  }
  return new Map();
}

function readLod(reader: ByteReader): Lod {
  const isSp3x = reader.accept('SP3X');
  if (!isSp3x && !reader.accept('P3DM')) throw damaged();
  reader.skip(8); // The version.
  const [pointCount, normalCount, faceCount] = [reader.u32(), reader.u32(), reader.u32()];
  reader.skip(4); // Flags.
  const points = reader.bytes(pointCount * POINT_BYTES);
  reader.skip(normalCount * NORMAL_BYTES);
  if (isSp3x) reader.skip(faceCount * SP3X_FACE_BYTES);
  else skipFaces(reader, faceCount);
  return { points, selections: readSelections(reader, isSp3x), resolution: reader.f32() };
}

function skipFaces(reader: ByteReader, count: number): void {
  for (let face = 0; face < count; face++) {
    reader.skip(FACE_BYTES);
    reader.skipString();
    reader.skipString();
  }
}

function readSelections(reader: ByteReader, isSp3x: boolean): Map<string, Uint8Array> {
  if (!reader.accept('TAGG')) throw damaged();
  const selections = new Map<string, Uint8Array>();
  for (;;) {
    const name = readTagName(reader, isSp3x);
    const data = reader.bytes(reader.u32());
    if (name === '#EndOfFile#') return selections;
    if (!(name.startsWith('#') && name.endsWith('#'))) selections.set(name.toLowerCase(), data);
  }
}

function readTagName(reader: ByteReader, isSp3x: boolean): string {
  if (isSp3x) {
    const padded = reader.bytes(SP3X_TAG_NAME_BYTES);
    return decodeString(padded.includes(0) ? padded.subarray(0, padded.indexOf(0)) : padded);
  }
  reader.skip(1); // Whether the tag is active.
  return reader.string();
}

function namedPoints({ points, selections }: Lod): Map<string, MemoryPoint> {
  const reader = new ByteReader(points);
  const named = new Map<string, MemoryPoint>();
  for (const [name, weights] of selections) {
    let [x, y, z, members] = [0, 0, 0, 0];
    weights.subarray(0, points.length / POINT_BYTES).forEach((weight, index) => {
      if (weight === 0) return;
      reader.offset = index * POINT_BYTES;
      x += reader.f32();
      y += reader.f32();
      z += reader.f32();
      members++;
    });
    if (members > 0 && Number.isFinite(x + y + z)) named.set(name, [x / members, y / members, z / members]);
  }
  return named;
}
