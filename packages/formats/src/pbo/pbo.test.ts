import { expect, test, vi } from 'vitest';
import { sourceOf, writeBinarisedConfig, writePbo } from '../../test/index.ts';
import { fromHex } from '../../test/plain.ts';
import { isBinarisedConfig, openPbo, readPboEntry } from '../index.ts';

const open = (bytes: Uint8Array) => openPbo(sourceOf(bytes));
const contents = (bytes: Uint8Array) => {
  const { entries, read } = open(bytes);
  return Object.fromEntries(entries.map((entry) => [entry.name, new TextDecoder().decode(read(entry))]));
};
const zeros = (count: number) => '00'.repeat(count);
const compressed = (size: string, data: string) =>
  fromHex(`6100 73727043 ${size} ${zeros(8)} 09000000 ${zeros(21)} ${data}`);

test('needs no properties record', () => {
  expect(contents(fromHex(`6100 ${zeros(16)} 01000000 ${zeros(21)} 58`))).toEqual({ a: 'X' });
});

test('unpacks a compressed entry, and checks its sum and size', () => {
  expect(contents(compressed('06000000', '034142020189010000'))).toEqual({ a: 'ABABAB' });
  expect(() => contents(compressed('06000000', '034143020189010000'))).toThrow(/damaged/);
  expect(() => contents(compressed('ffffffff', '034142020189010000'))).toThrow(/limit of 268,435,456 bytes/);
});

test.each(['config.bin', 'Config.cpp'])('reads a lone binarised %s', (name) => {
  const pbo = open(writePbo({ [name]: writeBinarisedConfig([]) }, { prefix: '\\x\\demo\\' }));
  expect(pbo).toMatchObject({ prefix: 'x\\demo', entries: [{ name }] });
  expect(isBinarisedConfig(pbo.read(pbo.entries[0]!))).toBe(true);
});

test('skips junk and what lies past the end, and keeps the rest', () => {
  const bytes = writePbo({ '*.*': '1', '..\\up': '2', 'C:\\a': '3', 'good..txt': 'kept', cut: 'lost' }).slice(
    0,
    -1,
  );
  expect(contents(bytes)).toEqual({ 'good..txt': 'kept' });
  expect(open(bytes).skipped).toBe(4);
});

test('reads little more than a long header, and an entry from a cached copy', () => {
  const files = Object.fromEntries(
    Array.from({ length: 2000 }, (_, index) => [`f${index}`, `${index}`.repeat(200)]),
  );
  const source = sourceOf(writePbo(files, { method: 'lzss' }));
  const read = vi.spyOn(source, 'read');
  const cached = JSON.parse(JSON.stringify(openPbo(source).entries));
  expect(read.mock.calls.reduce((sum, [, length]) => sum + length, 0)).toBeLessThan(source.size / 10);
  expect(new TextDecoder().decode(readPboEntry(source, cached[1999]))).toBe(files.f1999);
});

test('says why an archive cannot be read', () => {
  expect(() => open(writePbo({ a: 'X' }, { method: 'encrypted' }))).toThrow(/is encrypted/);
  expect(() => open(writePbo({ a: 'X' }).slice(0, 30))).toThrow(/cut short/);
  const endless = { size: 2 ** 40, read: (_: number, length: number) => new Uint8Array(length).fill(65) };
  expect(() => openPbo(endless)).toThrow(/limit of 33,554,432 bytes/);
});
