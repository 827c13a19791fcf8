import { createHash, type Hash } from 'node:crypto';
import type { Picture } from '@boresight/graphics';

const HEX_DIGITS = 32;

export const newHash = (): Hash => createHash('sha256');

export const finishHash = (hash: Hash): string => hash.digest('hex').slice(0, HEX_DIGITS);

export const hashOf = (content: string | Uint8Array): string => finishHash(newHash().update(content));

/** The same however the picture is packed. */
export const pixelHashOf = ({ width, height, rgba }: Picture): string =>
  finishHash(newHash().update(`${width} ${height}`).update(rgba));

export const HASH_PATTERN = new RegExp(`^[0-9a-f]{${HEX_DIGITS}}$`);
