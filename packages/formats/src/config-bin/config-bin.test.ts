import { type Diagnostic, locate } from '@boresight/base';
import { type ClassDeclaration, parseConfig } from '@boresight/config';
import { expect, test } from 'vitest';
import { ByteWriter } from '../../test/byte-writer.ts';
import { writeBinarisedConfig } from '../../test/index.ts';
import { fromHex, plainTree } from '../../test/plain.ts';
import { readBinarisedConfig } from './config-bin.ts';

const HEAD = '00726150 00000000 08000000 00000000';

function readAll(bytes: Uint8Array) {
  const faults: Diagnostic[] = [];
  const { statements } = readBinarisedConfig(bytes, 'a/config.bin', (fault) => faults.push(fault));
  return { tree: plainTree(statements), faults };
}

test('gives the tree and enums of the source', () => {
  const source = parseConfig(`enum { Low, High = -5 }; class Base; delete Old;
    class Hud: Base { x = 0.1; n = -7; t = "5"" Höhe"; p[] = {{Nose, {0.35, 1e-5}}, {}}; q[] += {1}; class In {}; };`);
  const bytes = writeBinarisedConfig(source.statements, source.enums);
  expect(readAll(bytes)).toEqual({ tree: plainTree(source.statements), faults: [] });
  expect(Object.fromEntries(readBinarisedConfig(bytes, 'c').enums)).toEqual({ low: 0, high: -5 });
});

test.each([
  ['an integer', '02 7700 07000000', 7],
  ['a 64-bit integer', '06 7700 0000000001000000', 2 ** 32],
  ['an expression', '04 7700 312b3200', '1+2'],
  ['Windows-1252 text', '00 7700 80d600', '€Ö'],
])('reads %s', (_, hex, value) => {
  expect(readAll(fromHex(`${HEAD} 0001 01 ${hex}`)).tree).toEqual([['w', '=', value]]);
});

test('keeps the enums of a table that counts too many', () => {
  const bytes = writeBinarisedConfig([], new Map([['A', 1]]));
  expect([...readBinarisedConfig(bytes.with(-10, 9), 'c').enums]).toEqual([['a', 1]]);
});

test('decodes a body only when asked, and reports its damage once', () => {
  const faults: Diagnostic[] = [];
  const bytes = fromHex(`${HEAD} 0001 00 4100 19000000 4200 01 09 7800`);
  const node = readBinarisedConfig(bytes, 'a/config.bin', (fault) => faults.push(fault))
    .statements[0] as ClassDeclaration;
  expect([node.parentName, locate(node).file, faults]).toEqual(['B', 'a/config.bin', []]);
  expect([node.body, node.body]).toEqual([[], []]);
  expect(faults).toMatchObject([{ code: 'damaged-config', location: { file: 'a/config.bin' } }]);
});

test('stops at a class that contains itself', () => {
  expect(readAll(fromHex(`${HEAD} 0001 00 4100 10000000`)).faults[0]?.message).toMatch(/overlap/);
});

test('names the limits of depth and size', () => {
  const writer = new ByteWriter().bytes(fromHex(HEAD));
  for (let depth = 0; depth < 100_000; depth++) writer.u8(0, 1, 0).string('A').pointer()();
  expect(readAll(writer.finish()).faults[0]?.message).toMatch(/limit of 256 levels/);
  expect(() => readAll(fromHex(`${HEAD} 0001 02 6100 ${'0103'.repeat(9999)}`))).toThrow(
    /limit of 256 levels/,
  );
  expect(() => readAll(fromHex(`${HEAD} 00 ffffffff0f`))).toThrow(/limit of 2,000,000/);
});
