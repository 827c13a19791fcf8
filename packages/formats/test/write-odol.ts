import type { MemoryPoint } from '../src/model/memory-points.ts';
import { ByteWriter } from './byte-writer.ts';

const CENTRE = [1, -2, 0.5] as const;

/** A binarised model with a skeleton, two animations, a visual LOD of rubbish and a memory LOD. */
export function writeOdol(memoryPoints: Readonly<Record<string, MemoryPoint>>, version = 73): Uint8Array {
  const writer = new ByteWriter();
  const zeros = (length: number, since = 0) => writer.bytes(new Uint8Array(version >= since ? length : 0));
  const array = (count: number) => (count > 0 && version >= 64 ? writer.u32(count).u8(0) : writer.u32(count));
  const emptyFill = () => writer.u32(0).u8(0);

  writer.text('ODOL').u32(version);
  zeros(8, 75);
  zeros(4, 59);
  zeros(1, 58);
  writer.u32(2).f32(1, 1e15);
  zeros(72);
  zeros(4, 70);
  zeros(4, 71);
  zeros(24, 52).f32(...CENTRE);
  zeros(64);
  zeros(1, 73);
  zeros(35).string('skeleton').u8(0).u32(1).string('flap').string('').string('');
  zeros(1 + 4 + 16);
  zeros(4, 72);
  zeros(1, 53);
  zeros(1, 54);
  zeros(17 + 2 + 5);
  zeros(24, 57);

  writer.u8(1).u32(2);
  for (const type of [0, 9]) {
    writer.u32(type).string('name').string('source');
    zeros(20);
    zeros(8, 56);
    zeros(type === 9 && version < 55 ? 4 : 8);
  }
  writer.u32(1, 1, 1, 0, 0);
  zeros(24).u32(0);

  const [visualStart, memoryStart] = [writer.pointer(), writer.pointer()];
  zeros(8);
  visualStart();
  writer.u32(-1, -1, -1);
  memoryStart();
  zeros(12);
  if (version >= 50) zeros(4);
  else emptyFill();
  zeros(4, 51);
  zeros(48 + 16 + 10 + 4);

  const points = Object.entries(memoryPoints);
  writer.u32(points.length);
  for (const [index, [name]] of points.entries()) {
    writer.string(name);
    zeros(4 + 5 + 4);
    array(1)[version >= 69 ? 'u32' : 'u16'](index).u32(0);
  }
  zeros(8 + 17);
  if (version >= 50) emptyFill();
  zeros(16);
  emptyFill().u32(1);
  array(points.length);
  for (const [, point] of points) writer.f32(...point.map((part, axis) => part - CENTRE[axis]!));
  return writer.finish();
}
