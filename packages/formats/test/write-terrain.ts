import { ByteWriter } from './byte-writer.ts';

export interface TerrainSketch {
  readonly cellSize: number;
  /** As on a map: the northern row first. */
  readonly map: readonly (readonly number[])[];
  readonly objects?: readonly (readonly [model: string, east: number, up: number, north: number])[];
}

const UPRIGHT = [1, 0, 0, 0, 1, 0, 0, 0, 1];

/** With one material cell for the whole width, so the grid must be square. */
export function write8wvr({ cellSize, map, objects = [] }: TerrainSketch): Uint8Array {
  const writer = new ByteWriter().text('8WVR').u32(1, 1, map.length, map.length);
  writer.f32(cellSize * map.length);
  for (const row of map.toReversed()) writer.f32(...row);
  writer.u16(1).u32(2, 0, 7).text('a.rvmat').u32(0);
  for (const [id, [model, ...centre]] of objects.entries())
    writer
      .f32(...UPRIGHT, ...centre)
      .u32(id, model.length)
      .text(model);
  return writer
    .f32(...Array<number>(12).fill(Number.NaN))
    .u32(0, 0)
    .finish();
}

/** The map's numbers are stored as they are, in the format's own unit. */
export function write4wvr({ map, objects = [] }: Omit<TerrainSketch, 'cellSize'>): Uint8Array {
  const heights = map.toReversed().flat();
  const writer = new ByteWriter().text('4WVR').u32(map[0]!.length, map.length);
  writer.u16(...heights).bytes(new Uint8Array(2 * heights.length + 512 * 32));
  for (const [id, [model, ...centre]] of objects.entries())
    writer
      .f32(...UPRIGHT, ...centre)
      .u32(id)
      .text(model.padEnd(76, '\0'));
  return writer.finish();
}

export const writeAsc = ({ cellSize, map }: TerrainSketch): string =>
  `ncols ${map[0]!.length}\nnrows ${map.length}\nxllcorner 200000\nyllcorner 0\ncellsize ${cellSize}\n` +
  `NODATA_value -9999\n${map.map((row) => `${row.join(' ')}\n`).join('')}`;
