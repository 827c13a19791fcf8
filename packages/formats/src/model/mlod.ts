import { ByteReader, decodeString } from '../byte-reader.ts';
import { FormatError } from '../format-error.ts';
import { enforce, LIMITS } from '../limits.ts';

/** One level of detail of a source model. In the file, +x is the pilot's left, +y is up and the nose points to -z. */
export interface Lod {
  /** What it is for: below 1000 an outside view, 1100 the pilot's view, 1e15 the memory points. */
  readonly resolution: number;
  readonly faceCount: number;
  /** By name in lower case: a byte for each point and then each face, non-zero for members. */
  readonly selections: ReadonlyMap<string, Uint8Array>;
  /** Three numbers each, in metres. */
  points(): Float32Array;
  /** Three numbers each. They point inwards. */
  normals(): Float32Array;
  faces(): Face[];
}

export interface Corner {
  readonly point: number;
  /** It may name a normal that is not there. */
  readonly normal: number;
  readonly u: number;
  readonly v: number;
}

export interface Face {
  /** Three or four. */
  readonly corners: readonly Corner[];
  /** Either may be empty. */
  readonly texture: string;
  readonly material: string;
}

const POINT_BYTES = 16;
const NORMAL_BYTES = 12;
const CORNER_BYTES = 16;
/** The corner count, four corners and flags. */
const FACE_BYTES = 72;
const SP3X_TEXTURE_BYTES = 32;
const SP3X_TAG_NAME_BYTES = 64;

export const damagedModel = (): FormatError => new FormatError('the model is damaged');

/** Finds the LODs of a source model (MLOD), and decodes none. There is no index, so each costs a walk. */
export function* readLods(bytes: Uint8Array): Generator<Lod> {
  const reader = new ByteReader(bytes);
  if (!reader.accept('MLOD')) throw new FormatError('not a P3D model');
  reader.skip(4); // The version.
  for (let count = reader.u32(); count > 0; count--) yield readLod(reader, bytes);
}

function readLod(reader: ByteReader, bytes: Uint8Array): Lod {
  const isSp3x = reader.accept('SP3X');
  if (!isSp3x && !reader.accept('P3DM')) throw damagedModel();
  reader.skip(8); // The version.
  const [pointCount, normalCount, faceCount] = [reader.u32(), reader.u32(), reader.u32()];
  reader.skip(4); // Flags.
  const points = reader.bytes(pointCount * POINT_BYTES);
  const normals = reader.bytes(normalCount * NORMAL_BYTES);
  const facesAt = reader.offset;
  if (isSp3x) reader.skip(faceCount * (SP3X_TEXTURE_BYTES + FACE_BYTES));
  else skipFaces(reader, faceCount);
  return {
    faceCount,
    selections: readSelections(reader, isSp3x),
    resolution: reader.f32(),
    points: () => readTriples(points, POINT_BYTES),
    normals: () => readTriples(normals, NORMAL_BYTES),
    faces() {
      enforce(LIMITS.modelFaces, faceCount, 'a LOD');
      const faceReader = new ByteReader(bytes, facesAt);
      return Array.from({ length: faceCount }, () => readFace(faceReader, isSp3x, pointCount));
    },
  };
}

function readTriples(bytes: Uint8Array, stride: number): Float32Array {
  const reader = new ByteReader(bytes);
  const triples = new Float32Array((3 * bytes.length) / stride);
  for (let at = 0; at < triples.length; at++) {
    triples[at] = reader.f32();
    if (at % 3 === 2) reader.skip(stride - 12);
  }
  return triples;
}

function skipFaces(reader: ByteReader, count: number): void {
  for (let face = 0; face < count; face++) {
    reader.skip(FACE_BYTES);
    reader.skipString();
    reader.skipString();
  }
}

function readFace(reader: ByteReader, isSp3x: boolean, pointCount: number): Face {
  const oldTexture = isSp3x ? paddedString(reader.bytes(SP3X_TEXTURE_BYTES)) : undefined;
  const length = reader.u32();
  if (length !== 3 && length !== 4) throw damagedModel();
  const corners: Corner[] = [];
  while (corners.length < length) {
    const point = reader.u32();
    if (point >= pointCount) throw damagedModel();
    corners.push({ point, normal: reader.u32(), u: reader.f32(), v: reader.f32() });
  }
  reader.skip((4 - length) * CORNER_BYTES + 4); // The unused corner, and flags.
  return { corners, texture: oldTexture ?? reader.string(), material: isSp3x ? '' : reader.string() };
}

function readSelections(reader: ByteReader, isSp3x: boolean): Map<string, Uint8Array> {
  if (!reader.accept('TAGG')) throw damagedModel();
  const selections = new Map<string, Uint8Array>();
  for (;;) {
    if (!isSp3x) reader.skip(1); // Whether the tag is active.
    const name = isSp3x ? paddedString(reader.bytes(SP3X_TAG_NAME_BYTES)) : reader.string();
    const data = reader.bytes(reader.u32());
    if (name === '#EndOfFile#') return selections;
    if (!(name.startsWith('#') && name.endsWith('#'))) selections.set(name.toLowerCase(), data);
  }
}

export const paddedString = (padded: Uint8Array): string =>
  decodeString(padded.includes(0) ? padded.subarray(0, padded.indexOf(0)) : padded);
