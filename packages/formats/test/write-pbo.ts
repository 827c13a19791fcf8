import { METHOD, type PboSource } from '../src/pbo/header.ts';
import { ByteWriter } from './byte-writer.ts';
import { packLzss } from './write-lzss.ts';

export function writePbo(
  files: Readonly<Record<string, Uint8Array | string>>,
  options: { readonly prefix?: string; readonly method?: 'stored' | 'lzss' | 'encrypted' } = {},
): Uint8Array {
  const { prefix, method = 'stored' } = options;
  const header = new ByteWriter();
  const data = new ByteWriter();
  if (prefix !== undefined)
    header.u8(0).u32(METHOD.properties, 0, 0, 0, 0).string('prefix').string(prefix).u8(0);
  for (const [name, content] of Object.entries(files)) {
    const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
    const stored = method === 'lzss' && bytes.length > 0 ? packLzss(bytes) : bytes;
    header.string(name).u32(METHOD[method], bytes.length, 0, 0, stored.length);
    data.bytes(stored);
  }
  return header.u8(0).u32(0, 0, 0, 0, 0).bytes(data.finish()).finish();
}

export const sourceOf = (bytes: Uint8Array): PboSource => ({
  size: bytes.length,
  read: (offset, length) => bytes.subarray(offset, offset + length),
});
