import { clamp, counted, InputError, tidyFloat32 } from '@boresight/base';
import { generatedLandscape } from '@boresight/flight';
import { objectListText, type Terrain, type TerrainOptions, xyzText } from '@boresight/formats';
import { readTerrainFile } from '@boresight/project';
import { absolutePath, nodeFileSystem, realPath, writeNamedFile } from '@boresight/workspace/node';
import { type Command, Option } from 'commander';
import { metres, numberBetween } from '../options/parsers.ts';
import { printable, printNote, printResult } from '../terminal/output.ts';

interface Options extends TerrainOptions {
  readonly json?: boolean;
  readonly xyz?: string;
  readonly objects?: string;
  readonly png?: string;
  readonly size?: number;
}

const JSON_VERSION = 1;
/** Within these, a map has a pixel for each height. */
const MAP_SIDES = [512, 4096] as const;
const MOST_MODELS_NAMED = 5;

export function addTerrainCommand(program: Command): void {
  program
    .command('terrain')
    .description('describe a terrain, and write its heights, its objects or a map')
    .argument('<file>', 'a .wrp (8WVR or 4WVR), an Esri .asc or an .xyz; or generated')
    .option('--json', 'print JSON')
    .option('--xyz <file>', 'write a line of east, north and height for each point')
    .option('--objects <file>', 'write a line for each object')
    .option('--png <file>', 'write a shaded map, north up')
    .addOption(new Option('--size <n>', "the map's longer side in pixels").argParser(numberBetween(16, 8192)))
    .option('--cell-size <m>', 'the metres between heights, if the file has them wrong', metres)
    .option('--height-unit <m>', "the metres in one unit of the file's heights", metres)
    .action(describe);
}

async function describe(file: string, options: Options): Promise<void> {
  const { xyz, objects, png } = options;
  checkDistinct([file, xyz, objects, png].filter((path) => path !== undefined));
  const terrain =
    file === 'generated'
      ? generatedLandscape()
      : readTerrainFile(nodeFileSystem, absolutePath(file), options);
  if (xyz !== undefined) writeNamedFile(xyz, xyzText(terrain));
  if (objects !== undefined) writeNamedFile(objects, objectListText(terrain));
  if (png !== undefined) writeNamedFile(png, await mapOf(terrain, options));
  printResult(options.json ? JSON.stringify(summaryOf(terrain)) : descriptionOf(terrain));
  for (const guess of terrain.guesses) printNote(guess);
}

/** An XYZ can be both read and written, and the one that is written has lost its corner and its other columns. */
function checkDistinct(paths: readonly string[]): void {
  const real = paths.map((path) => realPath(absolutePath(path)));
  const repeated = paths.find((_, at) => real.indexOf(real[at]!) !== at);
  if (repeated === undefined) return;
  throw new InputError(`${repeated} is named twice, and would be overwritten`, {
    help: 'Give each output a file of its own.',
  });
}

async function mapOf(terrain: Terrain, { size }: Options): Promise<Uint8Array> {
  const [{ shadedMap, wholeMapArea }, { encodePng }] = await Promise.all([
    import('@boresight/cockpit'),
    import('@boresight/renderer/node'),
  ]);
  const side = Math.round(size ?? clamp(Math.max(terrain.columns, terrain.rows), ...MAP_SIDES));
  return encodePng(shadedMap(terrain, wholeMapArea(terrain, side)));
}

function summaryOf({
  format,
  columns,
  rows,
  cellSize,
  minHeight,
  maxHeight,
  objects,
  guesses,
}: Terrain): object {
  const heights = { minHeight: tidyFloat32(minHeight), maxHeight: tidyFloat32(maxHeight) };
  return {
    version: JSON_VERSION,
    format,
    columns,
    rows,
    cellSize,
    ...heights,
    objects: objects.count,
    guesses,
  };
}

function descriptionOf({ format, columns, rows, cellSize, minHeight, maxHeight, objects }: Terrain): string {
  const short = (value: number): number => Number(value.toFixed(2));
  const counts = objects.models.map((model) => ({ model, count: 0 }));
  for (const index of objects.modelIndices) counts[index]!.count++;
  const commonest = counts.sort((a, b) => b.count - a.count).slice(0, MOST_MODELS_NAMED);
  return [
    `Format   ${format}`,
    `Grid     ${columns} x ${rows} heights, ${short(cellSize)} m apart`,
    `Size     ${short(columns * cellSize)} x ${short(rows * cellSize)} m`,
    `Heights  ${short(minHeight)} to ${short(maxHeight)} m`,
    `Objects  ${objects.count === 0 ? 'none' : `${objects.count}, of ${counted(counts.length, 'model')}`}`,
    ...commonest.map(({ model, count }) => `${String(count).padStart(14)}  ${printable(model)}`),
  ].join('\n');
}
