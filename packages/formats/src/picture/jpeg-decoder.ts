import { decode as decodeJpeg } from 'jpeg-js';
import { LIMITS } from '../limits.ts';

/** The library rounds its megapixels, and checks every frame of a file where the header reader sees the first. */
const MOST_MEGAPIXELS = Math.ceil(LIMITS.imagePixels.most / 1e6);

export const decode = (data: Uint8Array): Uint8Array =>
  decodeJpeg(data, { useTArray: true, maxResolutionInMP: MOST_MEGAPIXELS }).data;
