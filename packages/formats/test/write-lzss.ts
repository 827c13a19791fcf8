import { ByteWriter } from './byte-writer.ts';

/** A valid stream of literals only, which is larger than its input. */
export function packLzss(bytes: Uint8Array): Uint8Array {
  const writer = new ByteWriter();
  for (let at = 0; at < bytes.length; at += 8) writer.u8(0xff).bytes(bytes.subarray(at, at + 8));
  return writer.u32(bytes.reduce((sum, byte) => sum + byte, 0)).finish();
}
