import type { StateValue } from '../state.ts';

/** A state's value in each form that it can be read in, so that frames never parse. */
export interface Value {
  /** NaN unless it is a number. */
  number: number;
  /** Degrees. NaN unless it is a direction. */
  azimuth: number;
  elevation: number;
  /** Absent only when no value is given. */
  text: string | undefined;
  /** The text trimmed and in lower case. */
  word: string;
}

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/;
const SWITCH_WORDS = new Map([
  ['true', 1],
  ['on', 1],
  ['false', 0],
  ['off', 0],
]);

export const NO_VALUE: Readonly<Value> = {
  number: Number.NaN,
  azimuth: Number.NaN,
  elevation: Number.NaN,
  text: undefined,
  word: '',
};

export function parseValue(value: StateValue): Value {
  const text = String(value);
  if (Number.isFinite(value)) return { ...NO_VALUE, number: Number(value), text, word: text };
  const word = text.trim().toLowerCase();
  const angles = word.split(',').map(parseDecimal);
  const isDirection = angles.length === 2 && !angles.some(Number.isNaN);
  return {
    number: SWITCH_WORDS.get(word) ?? parseDecimal(word),
    azimuth: isDirection ? angles[0]! : Number.NaN,
    elevation: isDirection ? angles[1]! : Number.NaN,
    text,
    word,
  };
}

export function copyValue(out: Value, from: Readonly<Value>): void {
  out.number = from.number;
  out.azimuth = from.azimuth;
  out.elevation = from.elevation;
  out.text = from.text;
  out.word = from.word;
}

export const isNumber = (value: Value): boolean => !Number.isNaN(value.number);
export const isDirection = (value: Value): boolean => !Number.isNaN(value.azimuth);
export const isNone = (value: Value): boolean => value.word === 'none';

/** Short enough for a URL, and finer than any display shows. */
export const rounded = (value: number): number => Math.round(value * 1e4) / 1e4 + 0;

export const formatDirection = (azimuth: number, elevation: number): string =>
  `${rounded(azimuth)},${rounded(elevation)}`;

/** Seconds since midnight, from `14:30` or `14:30:05`. NaN for anything else. */
export function parseClock(word: string): number {
  const match = /^([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?$/.exec(word);
  return match ? Number(match[1]) * 3600 + Number(match[2]) * 60 + Number(match[3] ?? 0) : Number.NaN;
}

/** Seconds from 1970 to the start of a day such as `2035-06-24`. NaN for anything else. */
export function parseDate(word: string): number {
  const date = new Date(/^\d{4}-\d\d-\d\d$/.test(word) ? word : Number.NaN);
  // Date takes 31 June for 1 July.
  return date.getUTCDate() === Number(word.slice(-2)) ? date.getTime() / 1000 : Number.NaN;
}

function parseDecimal(text: string): number {
  const number = DECIMAL.test(text.trim()) ? Number(text) : Number.NaN;
  return Number.isFinite(number) ? number : Number.NaN;
}
