import { parseConfig } from '@boresight/config';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodePicture } from '../test/decode-picture.ts';
import * as write from '../test/index.ts';
import { fromHex, plainTree } from '../test/plain.ts';
import { writePaaLevels } from '../test/write-paa.ts';
import * as formats from './index.ts';

const glyphs = new Map([
  [65, { page: 1, x: 0, y: 0, width: 5, height: 6, offsetX: 0, offsetY: 0, advance: 7 }],
]);
const config = parseConfig('class A: B { x = 0.5; class C { p[] += {1, {"a"}}; }; delete D; };').statements;
const readConfig = (bytes: Uint8Array) => plainTree(formats.readBinarisedConfig(bytes, 'c').statements);
const readArchive = (bytes: Uint8Array) => {
  const pbo = formats.openPbo(write.sourceOf(bytes));
  return pbo.entries.map(pbo.read);
};

test.each<[string, (bytes: Uint8Array) => unknown, Uint8Array]>([
  ['LZSS PAA', decodePicture, write.writePaa({ width: 2, height: 2, rgba: new Uint8Array(16) })],
  [
    'LZO PAA',
    decodePicture,
    writePaaLevels(0xff05, [0x8008, 4, fromHex('19 e007000000000000 36 1c00 110000')]),
  ],
  ['FXY', formats.readFxy, write.writeFxy({ lineHeight: 8, glyphs })],
  ['PBO', readArchive, write.writePbo({ a: 'one', b: 'two' }, { prefix: 'x', method: 'lzss' })],
  ['config.bin', readConfig, write.writeBinarisedConfig(config, new Map([['e', 1]]))],
  [
    'stringtable.bin',
    formats.readBinarisedStringtable,
    write.writeBinarisedStringtable({ English: { a: 'b' } }),
  ],
  ['P3DM', formats.readMemoryPoints, write.writeMlod({ a: [1, 2, 3] })],
  ['SP3X', formats.readMemoryPoints, write.writeMlod({ a: [1, 2, 3] }, 'SP3X')],
  ['ODOL', formats.readMemoryPoints, write.writeOdol({ a: [1, 2, 3] })],
  [
    'visual LOD',
    (bytes) => [...formats.readLods(bytes)].map((lod) => [lod.points(), lod.normals(), lod.faces()]),
    write.writeLods([
      {
        resolution: 1,
        faces: [
          {
            corners: [
              [0, 0, 0],
              [1, 0, 0],
              [0, 1, 0],
            ],
          },
        ],
      },
    ]),
  ],
  ['RTM', formats.readFirstPose, write.writeRtm({ head: [1, 2, 3] }, true)],
])('a mutated %s gives a result or a FormatError', (_, read, sound) => {
  read(sound);
  const edits = fc.array(fc.tuple(fc.nat(sound.length - 1), fc.nat(255)), { maxLength: 4 });
  const property = fc.property(edits, fc.option(fc.nat(sound.length), { freq: 2 }), (changes, length) => {
    const bytes = sound.slice();
    for (const [at, byte] of changes) bytes[at] = byte;
    try {
      read(bytes.subarray(0, length ?? undefined));
    } catch (error) {
      expect(error).toBeInstanceOf(formats.FormatError);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
