import { ByteWriter } from './byte-writer.ts';

/** One frame, in which each bone is moved and not turned. */
export function writeRtm(
  moves: Readonly<Record<string, readonly number[]>>,
  hasProperties = false,
): Uint8Array {
  const writer = new ByteWriter();
  if (hasProperties) writer.text('RTM_MDAT').u32(0, 1).f32(0.5).u32(4).text('step').u32(1).text('1');
  const names = Object.keys(moves);
  writer.text('RTM_0101').f32(0, 0, 0).u32(1, names.length);
  for (const name of names) writer.text(name.padEnd(32, '\0'));
  writer.f32(0);
  for (const name of names)
    writer.text(name.padEnd(32, '\0')).f32(1, 0, 0, 0, 1, 0, 0, 0, 1, ...moves[name]!);
  return writer.finish();
}
