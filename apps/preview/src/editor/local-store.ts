import { decodeText } from '@boresight/base';
import type { TextStore } from './text-store.ts';

/** For a static page, which can read what was dropped on it but write nothing: saving downloads. */
export function localStore(id: string, read: (file: string) => Promise<Uint8Array | undefined>): TextStore {
  return {
    id,
    async readText(file) {
      const bytes = await read(file);
      return bytes && { ...decodeText(bytes), version: checksumOf(bytes), isWritable: false };
    },
    saveText: () => Promise.reject(new Error('This page has no server to save with.')),
  };
}

/** Enough to tell whether a draft was made from this text. `crypto.subtle` is missing on plain HTTP. */
const checksumOf = (bytes: Uint8Array): string =>
  `${bytes.length}-${bytes.reduce((sum, byte) => (Math.imul(sum, 31) + byte) >>> 0, 0)}`;
