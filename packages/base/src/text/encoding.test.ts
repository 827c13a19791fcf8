import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../diagnostics/diagnostic.ts';
import { decodeText, encodeText } from './encoding.ts';

const text = 'a = "5€ – HÖHE";\r\n\tb = 1;';
const formats = ['utf-8', 'utf-16le', 'utf-16be', 'windows-1252'].flatMap((encoding) =>
  [true, false].map((hasBom) => ({ encoding, hasBom })),
);

test.each(formats)('recognises $encoding, mark: $hasBom', (format) => {
  expect(decodeText(encodeText(text, format))).toEqual({ text, ...format });
});

test('reads bytes that others wrote', () => {
  expect(decodeText(Uint8Array.of(0x80, 0x96, 0x9f, 0xb0)).text).toBe('€–Ÿ°');
  expect(decodeText(Buffer.from(text, 'utf16le'))).toEqual({ text, encoding: 'utf-16le', hasBom: false });
  expect(decodeText(new Uint8Array())).toEqual({ text: '', encoding: 'utf-8', hasBom: false });
});

test('refuses a character that the encoding lacks', () => {
  expect(() => encodeText('Ж', { encoding: 'windows-1252', hasBom: false })).toThrow(InputError);
});

test('any bytes are saved back unchanged', () => {
  const files = fc
    .array(fc.oneof(fc.constantFrom(0, 0x41, 0xd8), fc.nat(255)))
    .map((bytes) => Uint8Array.from(bytes));
  const property = fc.property(files, (bytes) => {
    const decoded = decodeText(bytes);
    expect(encodeText(decoded.text, decoded)).toEqual(bytes);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('a stray byte in UTF-8 spoils no other character, and is saved back', () => {
  const bytes = Uint8Array.from([...Buffer.from('5° Höhe 💀 '), 0xe9, ...Buffer.from(' €')]);
  const decoded = decodeText(bytes);
  expect(decoded).toEqual({ text: '5° Höhe 💀 \udce9 €', encoding: 'utf-8', hasBom: false });
  expect(encodeText(decoded.text, decoded)).toEqual(bytes);
});

test('any mix of UTF-8 and other bytes is saved back unchanged', () => {
  const character = fc.string({ unit: 'binary', maxLength: 3 }).map((text) => [...Buffer.from(text)]);
  const lead = fc.constantFrom(0xc0, 0xe0, 0xed, 0xf0, 0xf4);
  const nearMiss = fc.tuple(lead, fc.array(fc.integer({ min: 0x80, max: 0xbf }), { maxLength: 3 }));
  const property = fc.property(fc.array(fc.oneof(character, character, nearMiss)), (pieces) => {
    const bytes = Uint8Array.from(pieces.flat(2));
    const decoded = decodeText(bytes);
    expect(encodeText(decoded.text, decoded)).toEqual(bytes);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
