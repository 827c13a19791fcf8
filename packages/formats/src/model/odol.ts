// Only the memory LOD is read, whose points the game gives to any script. Modders regard taking the geometry out
// of a binarised model as ripping, so no other LOD is ever visited.

import { ByteReader } from '../byte-reader.ts';
import { FormatError } from '../format-error.ts';
import type { MemoryLod } from './memory-points.ts';
import { damagedModel } from './mlod.ts';
import { OdolReader } from './odol-reader.ts';

const OLDEST_VERSION = 48;
const NEWEST_VERSION = 75;
const DIRECT_ANIMATION = 8;
const HIDE_ANIMATION = 9;

export function readOdolMemory(bytes: Uint8Array, memoryResolution: number): MemoryLod | undefined {
  const reader = new OdolReader(bytes, 'ODOL'.length);
  const resolutions = readHead(reader);
  const memory = resolutions.indexOf(memoryResolution);
  if (memory === -1) return undefined;
  const centre = readModelInfo(reader, resolutions.length);
  if (reader.u8()) skipAnimations(reader);
  reader.skip(4 * memory);
  const start = reader.u32();
  if (start < reader.offset || start > bytes.length) throw damagedModel();
  reader.offset = start;

  skipToSelections(reader);
  const selections = readSelections(reader);
  skipToPoints(reader);
  const stored = new ByteReader(reader.array(12));
  // Binarising moves the origin to the centre of the model's bounds.
  const points = Float64Array.from(
    { length: stored.remaining / 4 },
    (_, at) => stored.f32() + centre[at % 3]!,
  );
  return { points, selections };
}

/** Gives each LOD's resolution. */
function readHead(reader: OdolReader): number[] {
  const version = reader.u32();
  if (version < OLDEST_VERSION || version > NEWEST_VERSION) {
    throw new FormatError(
      `a binarised model of version ${version}; versions ${OLDEST_VERSION} to ${NEWEST_VERSION} are read`,
    );
  }
  reader.version = version;
  if (version >= 75 && (reader.u32() !== 0 || reader.u32() !== 0))
    throw new FormatError('the model is encrypted');
  reader.skipSince(59, 4);
  if (version >= 58) reader.skipString();
  const resolutions: number[] = [];
  reader.each(() => resolutions.push(reader.f32()));
  return resolutions;
}

/** Gives the centre of its bounds. */
function readModelInfo(reader: OdolReader, lodCount: number): number[] {
  reader.skip(72);
  reader.skipSince(70, 4);
  reader.skipSince(71, 4);
  reader.skipSince(52, 24);
  const centre = [reader.f32(), reader.f32(), reader.f32()];
  reader.skip(64);
  reader.skipSince(73, 1);
  reader.skip(35);

  const skeleton = reader.string();
  if (skeleton !== '') {
    reader.skip(1);
    skipStringPairs(reader);
    reader.skipString();
  }

  reader.skip(1);
  reader.array(4); // The masses.
  reader.skip(16);
  reader.skipSince(72, 4);
  reader.skipSince(53, 1);
  reader.skipSince(54, 1);
  reader.skip(17);
  reader.skipString();
  reader.skipString();
  reader.skip(5);
  reader.skipSince(57, 12 * lodCount);
  return centre;
}

function skipAnimations(reader: OdolReader): void {
  const types: number[] = [];
  reader.each(() => {
    const type = reader.u32();
    types.push(type);
    reader.skipString();
    reader.skipString();
    reader.skip(20);
    reader.skipSince(56, 8);
    if (type === DIRECT_ANIMATION) reader.skip(32);
    else reader.skip(type === HIDE_ANIMATION && reader.version < 55 ? 4 : 8);
  });
  const lodCount = reader.each(() => reader.each(() => reader.skipList(4)));
  for (let lod = 0; lod < lodCount; lod++) {
    for (const type of types) if (reader.i32() !== -1 && type < DIRECT_ANIMATION) reader.skip(24); // The axis.
  }
}

function skipToSelections(reader: OdolReader): void {
  reader.each(() => {
    reader.skipString(); // A proxy.
    reader.skip(64);
  });
  reader.skipList(4);
  reader.each(() => reader.skipList(4));
  if (reader.version >= 50) reader.skip(4);
  else reader.skipFill(4);
  reader.skipSince(51, 4);
  reader.skip(48);
  reader.each(() => reader.skipString()); // Textures.
  if (reader.u32() !== 0) throw new FormatError('its memory LOD has materials, which are not read');
  reader.array(reader.indexBytes);
  reader.array(reader.indexBytes);

  const faceCount = reader.u32();
  reader.skip(6);
  for (let face = 0; face < faceCount; face++) reader.skip(reader.u8() * reader.indexBytes);
  reader.each(() => {
    reader.skip(26); // A section.
    if (reader.i32() === -1) reader.skipString();
    reader.skipList(4);
    if (reader.version >= 67 && reader.u32() !== 0) reader.skip(44);
  });
}

function readSelections(reader: OdolReader): [string, number[]][] {
  const { indexBytes } = reader;
  const selections: [string, number[]][] = [];
  reader.each(() => {
    const name = reader.string().toLowerCase();
    reader.array(indexBytes); // Its faces.
    reader.skip(5);
    reader.array(4); // Its sections.
    const members = new ByteReader(reader.array(indexBytes));
    reader.array(1); // Their weights.
    const length = members.remaining / indexBytes;
    selections.push([name, Array.from({ length }, () => (indexBytes === 4 ? members.u32() : members.u16()))]);
  });
  return selections;
}

function skipToPoints(reader: OdolReader): void {
  skipStringPairs(reader); // Named properties.
  if (reader.u32() !== 0) throw new FormatError('its memory LOD has keyframes, which are not read');
  reader.skip(17);
  if (reader.version >= 50) reader.skipFill(4);
  const skipUvSet = (): void => {
    reader.skip(16);
    reader.skipFill(4);
  };
  skipUvSet();
  for (let sets = reader.u32(); sets > 1; sets--) skipUvSet();
}

function skipStringPairs(reader: OdolReader): void {
  reader.each(() => {
    reader.skipString();
    reader.skipString();
  });
}
