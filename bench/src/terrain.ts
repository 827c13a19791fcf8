import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Scenery } from '@boresight/cockpit';
import { readTerrain } from '@boresight/formats';
import { REPOSITORY } from '../../testing/command.ts';
import { writeLargeTerrains } from './large-terrain.ts';
import { type Benchmark, median, round, runCommand } from './measure.ts';

const FRAMES = 1200;
/** 250 m/s, at 60 frames a second. */
const METRES_PER_FRAME = 250 / 60;

export const terrain: Benchmark = async function* ({ scratch }) {
  const files = writeLargeTerrains(scratch);
  const render = [
    'render',
    join(REPOSITORY, 'fixtures/jet-hud'),
    '--view',
    'cockpit',
    '--no-game',
    '-o',
    join(scratch, 'seat.png'),
  ];
  for (const [format, file] of Object.entries(files)) {
    const { milliseconds, peakMegabytes } = runCommand(...render, '--terrain', file);
    const size = round(statSync(file).size / 2 ** 20);
    yield `the cockpit over a ${format} of ${size} MB: ${round(milliseconds / 1000)} s, ${round(peakMegabytes)} MB`;
  }

  const scenery = new Scenery();
  const hills = readTerrain(readFileSync(files.wrp));
  const [first = 0, ...times] = Array.from({ length: FRAMES + 1 }, (_, frame) => {
    const startMs = performance.now();
    scenery.outside({
      set: { north: frame * METRES_PER_FRAME, altitudeAGL: 100 },
      timeSeconds: 0,
      terrain: hills,
    });
    return performance.now() - startMs;
  });
  const slow = times.toSorted((a, b) => a - b)[Math.floor(0.99 * FRAMES)]!;
  yield `the scenery in low flight: ${round(first)} ms at first, then ${round(median(times))} ms a frame, and under ${round(slow)} ms for 99 in 100`;
};
