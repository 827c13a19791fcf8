import type { MemoryPoint } from '../src/mlod.ts';
import { ByteWriter } from './byte-writer.ts';

/** A model with a visual LOD and then a memory LOD, each with one face. */
export function writeMlod(
  memoryPoints: Readonly<Record<string, MemoryPoint>>,
  layout: 'P3DM' | 'SP3X' = 'P3DM',
): Uint8Array {
  const writer = new ByteWriter().text('MLOD').u32(257, 2);
  const writeTag = (name: string, data: readonly number[]): void => {
    if (layout === 'SP3X') writer.text(name.padEnd(64, '\0'));
    else writer.u8(1).string(name);
    writer.u32(data.length).bytes(data);
  };
  const writeLod = (points: [string, MemoryPoint][], resolution: number): void => {
    writer.text(layout).u32(28, 256, points.length, 0, 1, 0);
    for (const [, point] of points) writer.f32(...point).u32(0);
    writer.bytes(new Uint8Array(layout === 'SP3X' ? 104 : 74)).text('TAGG');
    for (const [name] of points) writeTag(name, [...points.map(([other]) => Number(other === name)), 0]);
    writeTag('#EndOfFile#', []);
    writer.f32(resolution);
  };
  writeLod([['hull', [0, 0, 0]]], 1);
  writeLod(Object.entries(memoryPoints), 1e15);
  return writer.finish();
}
