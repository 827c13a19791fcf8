import { clamp, locate, type Place } from '@boresight/base';
import type { ConfigClass, Property } from '@boresight/config';
import { type Color, linearToSrgb, srgbToLinear } from '@boresight/graphics';
import type { Cursor } from './cursor/cursor.ts';
import { isOfMfd, rowOf } from './cursor/kinds.ts';
import { textAt, uniquePlaces } from './cursor/words.ts';
import { printNumber } from './edits/text/print.ts';
import { type Written, writtenIn } from './navigation/written.ts';

/** A constant colour in a file. */
export interface Swatch {
  readonly place: Place;
  /** As it looks: in sRGB, from 0 to 1. */
  readonly color: Color;
  /** An MFD's colours are written in linear light, and a control's in sRGB. */
  readonly isLinear: boolean;
  readonly hasAlpha: boolean;
  /** A macro may hold just the numbers. */
  readonly hasBraces: boolean;
}

/** Enough to tell the darkest steps of 8-bit sRGB apart in linear light. */
const DECIMALS = 4;
const THREE_OR_FOUR_NUMBERS = /^\s*\{?(?:\s*[\d.]+\s*,){2,3}\s*[\d.]+\s*\}?\s*$/;

export function swatchesIn(cursor: Cursor): Swatch[] {
  const all = [...writtenIn(cursor).flatMap((one) => inStatement(one, cursor)), ...inMacros(cursor)];
  return uniquePlaces(all.map(({ place }) => place)).map((place) => ({
    ...all.find((one) => one.place.offset === place.offset)!,
    place,
  }));
}

function inStatement({ statement, holder, members }: Written, cursor: Cursor): Swatch[] {
  if (statement.kind !== 'property') return members.flatMap((member) => inStatement(member, cursor));
  const look = lookOf(statement, holder);
  const place = look && locate(statement.value);
  const text = place?.file === cursor.file ? textAt(cursor.project.workspace, place) : '';
  // A call may write much more than this colour.
  const isColorAlone = text.startsWith('{') || (/^\w+$/.test(text) && !/[;=]/.test(bodyOf(text, cursor)));
  return look && place && isColorAlone ? [{ ...look, place, hasBraces: true }] : [];
}

const bodyOf = (name: string, { macros }: Cursor): string => macros.get(name)?.definition ?? '';

/** Only its use tells that a macro is a colour, and in which light. */
function inMacros(cursor: Cursor): Swatch[] {
  return [...cursor.macros.values()].flatMap(({ source, bodyStart, bodyEnd }) => {
    const body = source.file === cursor.file ? source.text.slice(bodyStart, bodyEnd).split('//', 1)[0]! : '';
    if (!THREE_OR_FOUR_NUMBERS.test(body)) return [];
    const start = bodyStart + body.length - body.trimStart().length;
    const place = cursor.place(start, start + body.trim().length);
    const [use] = cursor.spotsAt(start);
    const look = use?.part.is === 'value' && lookOf(use.part.property, use.holder);
    const hasAlpha = body.split(',').length === 4;
    return look ? { ...look, place, hasAlpha, hasBraces: body.includes('{') } : [];
  });
}

function lookOf(
  { name, value }: Property,
  holder: ConfigClass,
): Omit<Swatch, 'place' | 'hasBraces'> | undefined {
  if (value.kind !== 'array' || value.items.length < 3 || value.items.length > 4) return undefined;
  if (value.items.some(({ kind }) => kind === 'array')) return undefined;
  const row = rowOf(holder, name);
  const parts = row?.type === 'color' ? value.items.map((item) => holder.toNumber(item)) : [undefined];
  if (!row || parts.includes(undefined)) return undefined;
  const [red, green, blue, alpha = 1] = parts.map((part) => clamp(part!, 0, 1));
  const isLinear = isOfMfd(row);
  const shown = (part = 0): number => (isLinear ? linearToSrgb(part) : part);
  return { color: [shown(red), shown(green), shown(blue), alpha], isLinear, hasAlpha: parts.length === 4 };
}

export function writeColor(
  { isLinear, hasAlpha, hasBraces }: Swatch,
  [red, green, blue, alpha]: Color,
): string {
  const parts = [red, green, blue].map((part) => (isLinear ? srgbToLinear(part) : part));
  if (hasAlpha || (hasBraces && alpha < 1)) parts.push(alpha);
  const list = parts.map((part) => printNumber(part, DECIMALS)).join(', ');
  return hasBraces ? `{${list}}` : list;
}
