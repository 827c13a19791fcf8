import { hasSignature } from './byte-reader.ts';

/** The few lines of text that Git LFS leaves in place of a file that it has not pulled. */
export const isLfsPointer = (bytes: Uint8Array): boolean =>
  hasSignature(bytes, 'version https://git-lfs.github.com/spec/');
