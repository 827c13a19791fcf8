import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { seededRandom } from '@boresight/base';
import { runCommand } from './measure.ts';

const SIDE = 4096;
const CELL_SIZE = 7.5;
const OBJECT_COUNT = 2_000_000;
const MODELS = ['tree\\t_pinus.p3d', 'tree\\t_quercus.p3d', 'bush\\b_ficus.p3d', 'buildings\\house.p3d'];

const heightAt = (east: number, north: number): number =>
  Math.round(
    100 * (160 + 200 * Math.sin(east / 1700) * Math.cos(north / 2300) + 9 * Math.sin((east + north) / 90)),
  ) / 100;

/** The same hills in each format. The 8WVR has objects too. */
export function writeLargeTerrains(folder: string): Record<'wrp' | 'asc' | 'xyz', string> {
  const files = {
    wrp: join(folder, 'large.wrp'),
    asc: join(folder, 'large.asc'),
    xyz: join(folder, 'large.xyz'),
  };
  const heights = new Float32Array(SIDE * SIDE).map((_, at) =>
    heightAt((at % SIDE) * CELL_SIZE, Math.floor(at / SIDE) * CELL_SIZE),
  );
  const words = (...values: number[]): Buffer => Buffer.from(Uint32Array.from(values).buffer);
  const materialCell = Buffer.from(Float32Array.of(SIDE * CELL_SIZE).buffer);
  const noMaterials = Buffer.alloc(6);
  const parts = [
    Buffer.from('8WVR'),
    words(1, 1, SIDE, SIDE),
    materialCell,
    Buffer.from(heights.buffer),
    noMaterials,
    objects(),
  ];
  writeFileSync(files.wrp, Buffer.concat(parts));

  writeFileSync(
    files.asc,
    `ncols ${SIDE}\nnrows ${SIDE}\nxllcorner 200000\nyllcorner 0\ncellsize ${CELL_SIZE}\n`,
  );
  for (let row = SIDE - 1; row >= 0; row--) {
    const texts = Array.from(heights.subarray(row * SIDE, (row + 1) * SIDE), (height) => height.toFixed(2));
    writeFileSync(files.asc, `${texts.join(' ')}\n`, { flag: 'a' });
  }
  runCommand('terrain', files.wrp, '--xyz', files.xyz);
  return files;
}

function objects(): Buffer {
  const random = seededRandom(1);
  const bytes = Buffer.alloc(OBJECT_COUNT * 80);
  let at = 0;
  for (let id = 0; id < OBJECT_COUNT; id++) {
    const [east, north] = [SIDE * CELL_SIZE * random(), SIDE * CELL_SIZE * random()];
    const model = MODELS[id % MODELS.length]!;
    for (const value of [1, 0, 0, 0, 1, 0, 0, 0, 1, east, heightAt(east, north) + 5, north])
      at = bytes.writeFloatLE(value, at);
    at = bytes.writeUInt32LE(model.length, bytes.writeUInt32LE(id, at));
    at += bytes.write(model, at);
  }
  return bytes.subarray(0, at);
}
