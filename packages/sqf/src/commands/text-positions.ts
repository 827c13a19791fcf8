import type { Thread } from '../machine/thread.ts';

// The game counts a string in bytes of UTF-8, unless `forceUnicode` has it count characters.

const NOT_ASCII = /[^\0-\x7f]/;

/** How a command sees strings: each unit of what `encode` gives is one position. */
interface Counting {
  encode(text: string): string;
  decode(units: string): string;
}

const AS_WRITTEN: Counting = { encode: (text) => text, decode: (units) => units };
const AS_BYTES: Counting = {
  encode: (text) => Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join(''),
  decode: (units) => new TextDecoder().decode(Uint8Array.from(units, (unit) => unit.charCodeAt(0))),
};

function countingFor(text: string, thread: Thread): Counting {
  thread.budget.scan(text.length);
  const { unicodeMode } = thread;
  if (unicodeMode === 1) thread.unicodeMode = -1;
  if (unicodeMode >= 0 || !NOT_ASCII.test(text)) return AS_WRITTEN;
  thread.budget.spend(text.length);
  return AS_BYTES;
}

export const countText = (text: string, thread: Thread): number =>
  countingFor(text, thread).encode(text).length;

export function selectText(text: string, start: number, length: number, thread: Thread): string {
  const { encode, decode } = countingFor(text, thread);
  // A negative length takes the rest.
  return start < 0 ? '' : decode(encode(text).slice(start, length < 0 ? undefined : start + length));
}

export function findInText(text: string, wanted: string, start: number, thread: Thread): number {
  const { encode } = countingFor(text, thread);
  return encode(text).indexOf(encode(wanted), start);
}

/** -1 is the end. */
export function insertInText(text: string, position: number, added: string, thread: Thread): string {
  const { encode, decode } = countingFor(text, thread);
  const units = encode(text);
  const at = position < 0 ? Math.max(0, position + units.length + 1) : position;
  return thread.budget.made(decode(units.slice(0, at) + encode(added) + units.slice(at)));
}

export function reverseText(text: string, thread: Thread): string {
  const { encode, decode } = countingFor(text, thread);
  return decode(
    thread.budget
      .made([...encode(text)])
      .reverse()
      .join(''),
  );
}
