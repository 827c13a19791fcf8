import { stripComments } from 'jsonc-parser';
import { InputError } from '../diagnostics/diagnostic.ts';
import { decodeText } from '../text/encoding.ts';
import { placeAt } from '../text/place-at.ts';

/** Read as Windows-1252, other code pages give runs of accents, or signs in the middle of a word. */
const NOT_WESTERN = /\P{ASCII}{3}|[^\p{ASCII}\p{L}\p{P}\p{Z}°][a-z]{2}/u;
const STRAY_BYTE = /\p{Surrogate}/u;

/** Names come in every script, so a file that looks like another code page is refused rather than garbled. */
export function decodeDocument(bytes: Uint8Array, file: string): string {
  const { text, encoding } = decodeText(bytes);
  const offset = stripComments(text, ' ').search(encoding === 'windows-1252' ? NOT_WESTERN : STRAY_BYTE);
  if (offset < 0) return text;
  throw new InputError('This is neither UTF-8 nor Western text, so its letters cannot be told', {
    help: 'Save the file as UTF-8.',
    location: placeAt(file, text, offset, 1),
  });
}
