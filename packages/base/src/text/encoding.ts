import { InputError } from '../diagnostics/diagnostic.ts';
import { decodeWithStrayBytes, encodeWithStrayBytes } from './stray-bytes.ts';

export type TextEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

/** How a file was saved, so that it can be saved that way again. */
export interface TextFormat {
  readonly encoding: TextEncoding;
  readonly hasBom: boolean;
}

export interface DecodedText extends TextFormat {
  /** Without the byte order mark, and with the line ends as they were. */
  readonly text: string;
}

const BOM = '\ufeff';

/**
 * What Windows-1252 has at 0x80 to 0x9F; elsewhere it is Latin-1. The table is ours because some versions
 * of Node decode that encoding as Latin-1 throughout.
 */
const WINDOWS_BLOCK = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const WINDOWS_UNITS = Uint16Array.from(
  { length: 256 },
  (_, byte) => WINDOWS_BLOCK.charCodeAt(byte - 0x80) || byte,
);
const WINDOWS_BYTES = new Map(Array.from(WINDOWS_UNITS, (unit, byte) => [unit, byte]));

const SNIFFED_BYTES = 4096;
const UNITS_PER_CALL = 8192;

/** Reads a text file however it was saved. Bytes that are neither UTF-16 nor mostly UTF-8 are Windows-1252. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const encoding = detectUtf16(bytes);
  if (encoding) return withoutBom(decodeUtf16(bytes, encoding === 'utf-16le'), encoding);
  try {
    return withoutBom(new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes), 'utf-8');
  } catch {
    return decodeFaultyUtf8(bytes);
  }
}

function decodeFaultyUtf8(bytes: Uint8Array): DecodedText {
  const mostlyUtf8 = decodeWithStrayBytes(fromUnits(bytes));
  if (mostlyUtf8 !== undefined) return withoutBom(mostlyUtf8, 'utf-8');
  // A UTF-8 mark may head bytes that another editor added. It is no text, and is kept for saving.
  const hasBom = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const units = new Uint16Array(bytes.subarray(hasBom ? 3 : 0)).map((byte) => WINDOWS_UNITS[byte]!);
  return { text: fromUnits(units), encoding: 'windows-1252', hasBom };
}

/** The inverse of `decodeText`. Throws an `InputError` for a character that the encoding lacks. */
export function encodeText(text: string, { encoding, hasBom }: TextFormat): Uint8Array {
  if (encoding === 'windows-1252') return encodeWindows(hasBom ? `\xef\xbb\xbf${text}` : text);
  const marked = hasBom ? BOM + text : text;
  if (encoding === 'utf-8') return encodeWithStrayBytes(marked);
  const view = new DataView(new ArrayBuffer(marked.length * 2));
  for (let index = 0; index < marked.length; index++) {
    view.setUint16(index * 2, marked.charCodeAt(index), encoding === 'utf-16le');
  }
  return new Uint8Array(view.buffer);
}

function withoutBom(text: string, encoding: TextEncoding): DecodedText {
  const hasBom = text.startsWith(BOM);
  return { text: hasBom ? text.slice(1) : text, encoding, hasBom };
}

/** Without a mark, UTF-16 shows in the zero that goes with each ASCII character, always on the same side. */
function detectUtf16(bytes: Uint8Array): TextEncoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes.length % 2 !== 0) return undefined;
  const length = Math.min(bytes.length, SNIFFED_BYTES);
  let littleEndianLead = 0;
  for (let at = 0; at < length; at += 2)
    littleEndianLead += Number(bytes[at + 1] === 0) - Number(bytes[at] === 0);
  if (Math.abs(littleEndianLead) <= length / 8) return undefined;
  return littleEndianLead > 0 ? 'utf-16le' : 'utf-16be';
}

/** Not by `TextDecoder`, which would replace an unpaired surrogate and so change the file on saving. */
function decodeUtf16(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return fromUnits(
    new Uint16Array(bytes.length >> 1).map((_, index) => view.getUint16(index * 2, isLittleEndian)),
  );
}

function fromUnits(units: Uint8Array | Uint16Array): string {
  let text = '';
  for (let at = 0; at < units.length; at += UNITS_PER_CALL) {
    // Spreading would take each unit through an iterator.
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(at, at + UNITS_PER_CALL));
  }
  return text;
}

function encodeWindows(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => {
    const byte = WINDOWS_BYTES.get(character.charCodeAt(0));
    if (byte !== undefined) return byte;
    throw new InputError(`The file is in Windows-1252, which has no "${character}"`, {
      help: 'Remove that character, or first save the file as UTF-8 in your editor.',
    });
  });
}
