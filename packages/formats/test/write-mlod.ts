import type { MemoryPoint } from '../src/model/memory-points.ts';
import { ByteWriter } from './byte-writer.ts';

export interface FaceToWrite {
  /** On the file's axes. */
  readonly corners: readonly MemoryPoint[];
  readonly uvs?: readonly (readonly [u: number, v: number])[];
  readonly texture?: string;
  readonly material?: string;
  readonly selection?: string;
}

export interface LodToWrite {
  readonly resolution: number;
  readonly faces?: readonly FaceToWrite[];
  readonly namedPoints?: Readonly<Record<string, MemoryPoint>>;
}

type Layout = 'P3DM' | 'SP3X';

/** A model with an empty outside view and then a memory LOD. */
export const writeMlod = (namedPoints: Readonly<Record<string, MemoryPoint>>, layout?: Layout): Uint8Array =>
  writeLods(
    [
      { resolution: 1, namedPoints: { hull: [0, 0, 0] } },
      { resolution: 1e15, namedPoints },
    ],
    layout,
  );

/** No two faces share a point, and each has one normal. */
export function writeLods(lods: readonly LodToWrite[], layout: Layout = 'P3DM'): Uint8Array {
  const writer = new ByteWriter().text('MLOD').u32(257, lods.length);
  for (const lod of lods) writeLod(writer, lod, layout);
  return writer.finish();
}

function writeLod(
  writer: ByteWriter,
  { resolution, faces = [], namedPoints = {} }: LodToWrite,
  layout: Layout,
): void {
  const points = [
    ...faces.flatMap(({ corners, selection }) => corners.map((point) => ({ point, selection }))),
    ...Object.entries(namedPoints).map(([selection, point]) => ({ point, selection })),
  ];
  writer.text(layout).u32(28, 256, points.length, faces.length, faces.length, 0);
  for (const { point } of points) writer.f32(...point).u32(0);
  for (const { corners } of faces) writer.f32(...inwardNormal(corners));

  let point = 0;
  for (const [normal, { corners, uvs, texture = '', material = '' }] of faces.entries()) {
    if (layout === 'SP3X') writer.text(texture.padEnd(32, '\0'));
    writer.u32(corners.length);
    for (const corner of corners.keys()) writer.u32(point++, normal).f32(...(uvs?.[corner] ?? [0, 0]));
    writer.bytes(new Uint8Array(16 * (4 - corners.length) + 4));
    if (layout === 'P3DM') writer.string(texture).string(material);
  }

  const writeTag = (name: string, data: readonly number[]): void => {
    if (layout === 'SP3X') writer.text(name.padEnd(64, '\0'));
    else writer.u8(1).string(name);
    writer.u32(data.length).bytes(data);
  };
  writer.text('TAGG');
  for (const name of new Set(points.flatMap(({ selection }) => selection ?? []))) {
    writeTag(
      name,
      [...points, ...faces].map(({ selection }) => Number(selection === name)),
    );
  }
  writeTag('#EndOfFile#', []);
  writer.f32(resolution);
}

function inwardNormal([a, b, c]: readonly MemoryPoint[]): number[] {
  const [u, v] = [b!, c!].map((corner) => corner.map((part, axis) => part - a![axis]!));
  const cross = [1, 2, 0].map((axis) => u![axis]! * v![(axis + 1) % 3]! - u![(axis + 1) % 3]! * v![axis]!);
  const length = Math.sqrt(cross.reduce((sum, part) => sum + part * part, 0));
  return cross.map((part) => part / length);
}
