import type { Picture } from '@boresight/graphics';
import type { RenderInput } from '@boresight/project';
import { decodePng, encodePng, encodeSmallPng, renderPicture } from '@boresight/renderer/node';
import pixelmatch from 'pixelmatch';
import { pixelHashOf } from '../hash.ts';
import type { Limits, Region } from '../report/report.ts';
import { faultOf } from '../words.ts';

/** A PNG to compare a frame with. */
export interface Reference {
  readonly png: Uint8Array;
  /** The hash of its pixels, if that is known. It spares unpacking a picture that is identical. */
  readonly pixels: string | undefined;
  readonly limits: Limits;
}

/** `Png` is a picture's bytes, or its name in a store. */
export type Comparison<Png = Uint8Array> =
  | { readonly kind: 'undrawable'; readonly fault: string }
  /** There was nothing to compare with. */
  | { readonly kind: 'drawn'; readonly after: Png }
  | { readonly kind: 'unreadable'; readonly after: Png; readonly fault: string }
  | { readonly kind: 'identical' }
  | { readonly kind: 'tolerated'; readonly differingPixels: number }
  | {
      readonly kind: 'different';
      readonly after: Png;
      /** Absent when the sizes differ. */
      readonly difference?: Png | undefined;
      readonly differingPixels: number;
      readonly region?: Region;
    };

export interface Drawing {
  readonly comparison: Comparison;
  /** The hash of what was drawn. */
  readonly pixels?: string;
}

const DIFFERENCE_COLOR: [number, number, number] = [255, 40, 200];

/** Draws a frame and compares it. The frame is read before this returns, and may then be refilled. */
export async function drawAndCompare(input: RenderInput, reference?: Reference): Promise<Drawing> {
  let after: Picture;
  try {
    after = await renderPicture(input);
  } catch (error) {
    return { comparison: { kind: 'undrawable', fault: faultOf(error) } };
  }
  const pixels = pixelHashOf(after);
  return {
    comparison: pixels === reference?.pixels ? { kind: 'identical' } : compareWith(reference, after),
    pixels,
  };
}

function compareWith(reference: Reference | undefined, after: Picture): Comparison {
  if (!reference) return { kind: 'drawn', after: encodeSmallPng(after) };
  try {
    return compare(decodePng(reference.png), after, reference.limits);
  } catch (error) {
    return { kind: 'unreadable', after: encodeSmallPng(after), fault: faultOf(error) };
  }
}

function compare(before: Picture, after: Picture, { threshold, maxDiffPixels }: Limits): Comparison {
  const { width, height } = after;
  if (before.width !== width || before.height !== height) {
    return { kind: 'different', after: encodeSmallPng(after), differingPixels: width * height };
  }
  if (Buffer.compare(before.rgba, after.rgba) === 0) return { kind: 'identical' };
  const mask = { width, height, rgba: new Uint8Array(after.rgba.length) };
  const differingPixels = pixelmatch(before.rgba, after.rgba, mask.rgba, width, height, {
    threshold,
    includeAA: true,
    diffMask: true,
    diffColor: DIFFERENCE_COLOR,
  });
  if (differingPixels <= maxDiffPixels) return { kind: 'tolerated', differingPixels };
  const pictures = { after: encodeSmallPng(after), difference: encodePng(mask) };
  return { kind: 'different', ...pictures, differingPixels, region: regionOf(mask) };
}

function regionOf({ width, height, rgba }: Picture): Region {
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let pixel = 0; pixel < width * height; pixel++) {
    if (rgba[4 * pixel + 3] === 0) continue;
    const [x, y] = [pixel % width, Math.floor(pixel / width)];
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + 1);
    bottom = y + 1;
  }
  return [left / width, top / height, right / width, bottom / height];
}
