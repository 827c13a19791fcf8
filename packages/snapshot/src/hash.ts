import { createHash, type Hash } from 'node:crypto';

const HEX_DIGITS = 32;

export const newHash = (): Hash => createHash('sha256');

export const finishHash = (hash: Hash): string => hash.digest('hex').slice(0, HEX_DIGITS);

export const hashOf = (content: string | Uint8Array): string => finishHash(newHash().update(content));

export const HASH_PATTERN = new RegExp(`^[0-9a-f]{${HEX_DIGITS}}$`);
