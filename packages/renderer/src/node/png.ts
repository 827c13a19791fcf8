import { InputError } from '@boresight/base';
import type { Picture } from '@boresight/graphics';
import { PNG } from 'pngjs';
import { checkPictureSize } from '../options.ts';

export const PNG_SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');

/** Each row as its difference from the one above: as small as trying every filter, and far quicker. */
const FILTER_UP = 2;
/** Where the header chunk, always the first, holds the width and then the height. */
const SIZE_OFFSET = 16;

export const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

export function encodePng({ width, height, rgba }: Picture): Uint8Array {
  return PNG.sync.write({ width, height, data: asBuffer(rgba) } as PNG, { filterType: FILTER_UP });
}

/** Throws an `InputError` for bytes that are no PNG, or too large a one. */
export function decodePng(bytes: Uint8Array): Picture {
  const buffer = asBuffer(bytes);
  if (buffer.length < SIZE_OFFSET + 8 || !PNG_SIGNATURE.equals(buffer.subarray(0, PNG_SIGNATURE.length))) {
    const isPointer = buffer.toString('latin1', 0, 64).includes('git-lfs');
    throw new InputError(
      'The file is not a PNG',
      isPointer ? { help: 'It is a Git LFS pointer: run `git lfs pull`.' } : {},
    );
  }
  checkPictureSize(buffer.readUInt32BE(SIZE_OFFSET), buffer.readUInt32BE(SIZE_OFFSET + 4));
  try {
    const { width, height, data } = PNG.sync.read(buffer);
    return { width, height, rgba: new Uint8Array(data.buffer, data.byteOffset, data.length) };
  } catch {
    throw new InputError('The PNG is cut short or damaged');
  }
}
