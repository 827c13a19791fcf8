import * as z from 'zod/mini';
import type { ElementDigest } from '../../digest/frame-digest.ts';
import { hashOf } from '../../hash.ts';
import { styleSchema } from '../format.ts';

const ID_DIGITS = 9;

/** An element's name, then the rest of its digest. */
const elementRow = z.tuple([z.string(), z.number(), z.number(), z.number(), z.string()], z.string());

/** The display's index and the group's path, then rows. A style holds for the elements that follow it. */
export const partSchema = z.tuple([z.number(), z.string()], z.union([elementRow, styleSchema]));

/** Elements of one group that are painted in a row. The variations of a page have most of them in common. */
export type DigestPart = z.infer<typeof partSchema>;

/** It starts with a letter, since an object would put a key of digits out of order. */
export const idOfPart = (part: DigestPart): string => `p${hashOf(JSON.stringify(part)).slice(0, ID_DIGITS)}`;

export function partsOf(elements: readonly ElementDigest[]): DigestPart[] {
  const parts: DigestPart[] = [];
  let lastStyle = '';
  for (const { display, path, style, pointCount, x, y, shape, texts } of elements) {
    const group = path.slice(0, path.lastIndexOf('/') + 1);
    let part = parts.at(-1);
    if (part?.[0] !== display || part[1] !== group) {
      part = [display, group];
      parts.push(part);
      lastStyle = '';
    }
    const styleText = JSON.stringify(style);
    if (styleText !== lastStyle) part.push(style);
    lastStyle = styleText;
    part.push([path.slice(group.length), pointCount, x, y, shape, ...texts]);
  }
  return parts;
}

export function elementsOf([display, group, ...rows]: DigestPart): ElementDigest[] {
  let style = {};
  return rows.flatMap((row) => {
    if (!Array.isArray(row)) {
      style = row;
      return [];
    }
    const [name, pointCount, x, y, shape, ...texts] = row;
    return { display, path: group + name, style, pointCount, x, y, shape, texts };
  });
}
