import { type Location, locate } from '@boresight/base';
import type { ConfigClass, StringValue, Value } from '@boresight/config';
import { DIGITS, type Literal } from './literal.ts';

export type SourceText = (file: string) => string | undefined;
export type WrittenNumber = Omit<Literal, 'perUnit'>;

/** A number that stands in a file, in a value itself or as a macro's argument, and its part in that value. */
export interface Ingredient {
  readonly number: WrittenNumber;
  /** 1 if it is added and -1 if subtracted. Absent for any other part, such as a factor's. */
  readonly effect: number | undefined;
}

const EVERY_NUMBER = new RegExp(`(?<![\\w.])${DIGITS.source}(?![\\w.])`, 'gi');
const SIGNED_NUMBER = new RegExp(`^([+-]?)(${DIGITS.source})$`, 'i');
const SIGN_BEFORE = /([\w.)]?)[ \t]*([+-][ \t]*)$/;
const LONGEST_SIGN = 80;
/** Large, and one each way, so that `min`, `abs` and their kin show up as what they are. */
const TRIAL_STEPS = [1.37, -1.61];
/** Configs reckon in single precision. */
const TOLERANCE = 1e-3;

/** Numbers in a macro's definition are left out: they belong to every call. */
export function ingredientsOf(value: Value, config: ConfigClass, sourceText: SourceText): Ingredient[] {
  if (value.kind === 'string') return ingredientsOfArithmetic(value, config, sourceText);
  if (value.kind === 'array') return [];
  // The second try is for a sign that a macro put before its argument.
  const number =
    numberAt(locate(value), sourceText) ??
    numberAt(value.source.locate(value.start + 1, value.end), sourceText);
  if (!number) return [];
  const isNegated = Object.is(value.value, -signedValueOf(number));
  return [{ number, effect: isNegated ? -1 : 1 }];
}

export const keyOf = ({ file, line, column }: WrittenNumber): string => `${file}:${line}:${column}`;

const signedValueOf = ({ text }: WrittenNumber): number => Number(text.replace(/\s/g, ''));

function ingredientsOfArithmetic(
  value: StringValue,
  config: ConfigClass,
  sourceText: SourceText,
): Ingredient[] {
  const quoteLength = (value.end - value.start - value.value.length) / 2;
  if (quoteLength !== 0 && quoteLength !== 1) return [];

  // A macro may use an argument several times in one value.
  const found = new Map<string, { number: WrittenNumber; offsets: number[] }>();
  for (const { 0: digits, index } of value.value.matchAll(EVERY_NUMBER)) {
    const start = value.start + quoteLength + index;
    const number = numberAt(value.source.locate(start, start + digits.length), sourceText);
    if (!number?.text.endsWith(digits)) continue;
    found.set(keyOf(number), { number, offsets: [...(found.get(keyOf(number))?.offsets ?? []), index] });
  }
  return [...found.values()].map(({ number, offsets }) => {
    const sign = number.text.startsWith('-') ? -1 : 1;
    const slopes = TRIAL_STEPS.map((step) => sign * slopeOf(value, offsets, step, config));
    const effect = [1, -1].find((unit) => slopes.every((slope) => Math.abs(slope - unit) < TOLERANCE));
    return { number, effect };
  });
}

/** Works the value out again with the digits at these offsets made larger. */
function slopeOf(value: StringValue, offsets: readonly number[], step: number, config: ConfigClass): number {
  const changed = value.value.replace(EVERY_NUMBER, (digits, offset: number) =>
    offsets.includes(offset) ? `(${digits} + ${step})` : digits,
  );
  return (Number(config.toNumber({ ...value, value: changed })) - Number(config.toNumber(value))) / step;
}

/** The number that a place holds, with the sign that stands before it in the file. */
function numberAt(place: Location, sourceText: SourceText): WrittenNumber | undefined {
  const { file, line, column, offset, length, macros } = place;
  const text = macros.length === 0 ? sourceText(file) : undefined;
  const [, ownSign = '', digits] = SIGNED_NUMBER.exec(text?.slice(offset, offset + length) ?? '') ?? [];
  if (text === undefined || digits === undefined) return undefined;

  const start = offset + ownSign.length;
  const [, operand = '', sign = ''] =
    SIGN_BEFORE.exec(text.slice(Math.max(0, start - LONGEST_SIGN), start)) ?? [];
  return {
    file,
    line,
    column: column + ownSign.length - sign.length,
    text: sign + digits,
    isTerm: operand !== '',
  };
}
