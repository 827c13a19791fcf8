import { decodeText, POWERS_OF_TEN } from '@boresight/base';
import { decodeString, hasSignature } from '../byte-reader.ts';
import { FormatError } from '../format-error.ts';

const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const HASH = 0x23;
const COMMA = 0x2c;
const MINUS = 0x2d;
const POINT = 0x2e;
const SLASH = 0x2f;
const ZERO = 0x30;
const UTF8_BOM = '\xef\xbb\xbf';
/** Up to here, a run of digits is exact as a double. */
const MOST_EXACT_DIGITS = 15;
const LONGEST_PEEK_BYTES = 1024;
const LONGEST_QUOTED_FIELD = 40;

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
/** How GDAL, NumPy, R and old Microsoft C write a missing value. */
const NO_VALUE = /^([-+]?(nan|inf|1\.#\w+)|na|null)$/i;

/** A number as people type it. NaN stands for a missing value, and undefined for what is no number. */
export function parseNumber(text: string): number | undefined {
  const plain = text.trim().replace(',', '.').replace('\u2212', '-');
  if (NUMBER.test(plain)) return Number(plain);
  return NO_VALUE.test(plain) ? Number.NaN : undefined;
}

/** Reads numbers straight from bytes: a large grid's text would not fit in a string. */
export class NumberScanner {
  line = 1;
  private at: number;
  private readonly bytes: Uint8Array;
  /** Besides white space. A comma that is not the separator is a decimal mark. */
  private separator = SPACE;
  private decimalMark = 0;

  constructor(bytes: Uint8Array) {
    const isUtf16 = bytes.subarray(0, 4).includes(0) || bytes[0]! >= 0xfe;
    this.bytes = isUtf16 ? new TextEncoder().encode(decodeText(bytes).text) : bytes;
    this.at = hasSignature(this.bytes, UTF8_BOM) ? UTF8_BOM.length : 0;
  }

  get remaining(): number {
    return this.bytes.length - this.at;
  }

  get isAtComment(): boolean {
    return this.bytes[this.at] === HASH || this.bytes[this.at] === SLASH;
  }

  separateBy(character: string): void {
    this.separator = character.charCodeAt(0);
  }

  /** The rest of the line, or its start if it is long. */
  peekLine(): string {
    const start = this.bytes.subarray(this.at, this.at + LONGEST_PEEK_BYTES);
    return decodeString(start).split(/[\r\n]/, 1)[0]!;
  }

  nextLine(): void {
    const { bytes } = this;
    let at = this.at;
    while (at < bytes.length && bytes[at] !== LINE_FEED && bytes[at] !== RETURN) at++;
    if (bytes[at] === RETURN && bytes[at + 1] === LINE_FEED) at++;
    this.at = Math.min(at + 1, bytes.length);
    this.line++;
  }

  /** Moves to the line's next field, if it has one. */
  hasField(): boolean {
    const { bytes, separator } = this;
    for (; this.at < bytes.length; this.at++) {
      const byte = bytes[this.at]!;
      if (byte === LINE_FEED || byte === RETURN) return false;
      if (byte > SPACE && byte !== separator) return true;
    }
    return false;
  }

  /** Takes the field that `hasField` found. Plain decimals, which are nearly all, take no string. */
  number(): number {
    const { bytes, separator } = this;
    const isNegative = bytes[this.at] === MINUS;
    let at = isNegative ? this.at + 1 : this.at;
    let digits = 0;
    let digitCount = 0;
    let markAt = -1;
    for (; at < bytes.length; at++) {
      const byte = bytes[at]!;
      if (byte >= ZERO && byte <= ZERO + 9) {
        // GDAL writes a float with 20 digits, of which the last say nothing.
        if (digitCount >= MOST_EXACT_DIGITS && markAt >= 0) continue;
        digits = digits * 10 + byte - ZERO;
        digitCount++;
      } else if (byte <= SPACE || byte === separator) break;
      else if (markAt < 0 && byte === this.decimalMark) markAt = digitCount;
      else return this.unusualNumber();
    }
    if (digitCount === 0) return this.unusualNumber();
    this.at = at;
    const value = markAt < 0 ? digits : digits / POWERS_OF_TEN[digitCount - markAt]!;
    return isNegative ? -value : value;
  }

  /** Takes the field that `hasField` found, without its quotes. */
  text(): string {
    const { bytes, separator, at: start } = this;
    let isQuoted = false;
    for (; this.at < bytes.length && this.at - start < LONGEST_PEEK_BYTES; this.at++) {
      const byte = bytes[this.at]!;
      if (byte === QUOTE) isQuoted = !isQuoted;
      if (byte === LINE_FEED || byte === RETURN || (!isQuoted && (byte <= SPACE || byte === separator)))
        break;
    }
    return decodeString(bytes.subarray(start, this.at)).replaceAll('"', '');
  }

  fault(message: string): FormatError {
    return new FormatError(message, this.line);
  }

  private unusualNumber(): number {
    const text = this.text();
    const value = parseNumber(text);
    const shown = text.slice(0, LONGEST_QUOTED_FIELD);
    if (value === undefined) throw this.fault(`"${shown}" is not a number`);
    const mark = text.includes(',') ? COMMA : text.includes('.') ? POINT : this.decimalMark;
    // One of the two would be a mark between thousands, and nothing tells which.
    if (this.decimalMark !== 0 && mark !== this.decimalMark)
      throw this.fault(`"${shown}" has another decimal mark than the numbers before it`);
    this.decimalMark = mark;
    return value;
  }
}
