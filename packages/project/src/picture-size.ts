import { InputError } from '@boresight/base';

export interface PictureSize {
  readonly width: number;
  readonly height: number;
}

/** The longer side in pixels, or both sides. */
export type SizeRequest = number | PictureSize;

/** Reads `512` or `1920x1080`. */
export function parseSize(text: string): SizeRequest {
  const [, first, second] = /^([1-9]\d*)(?:\s*[x×]\s*([1-9]\d*))?$/i.exec(text.trim()) ?? [];
  if (!first) throw new InputError(`"${text}" is not a size`, { help: 'Write pixels, as 512 or 1920x1080.' });
  return second ? { width: Number(first), height: Number(second) } : Number(first);
}

export function pictureSize(request: SizeRequest, aspect: number): PictureSize {
  if (typeof request !== 'number') return request;
  const shorter = Math.max(1, Math.round(request / Math.max(aspect, 1 / aspect)));
  return aspect >= 1 ? { width: request, height: shorter } : { width: shorter, height: request };
}
