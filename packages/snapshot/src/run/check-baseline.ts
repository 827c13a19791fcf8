import { type RenderInput, renderInputOf } from '@boresight/project';
import { RENDERER_VERSION } from '@boresight/renderer/node';
import type { Baseline, Baselines, NewBaseline } from '../baselines/baselines.ts';
import { digestFrame } from '../digest/frame-digest.ts';
import { frameKey } from '../digest/frame-key.ts';
import type { DrawingPool } from '../drawing/drawing-pool.ts';
import type { Result } from '../report/report.ts';
import { type Expectation, judge, resultOf } from './judge.ts';
import type { PlannedCase } from './suite.ts';

export interface BaselineCheck {
  readonly baselines: Baselines;
  readonly pool: DrawingPool;
  /** What was opened, from the project's root. */
  readonly opened: string;
  readonly update: boolean;
  /** Draws even a frame whose key is the baseline's. */
  readonly drawsAll: boolean;
}

/** Compares a case with its baseline and, if asked to, makes the baseline agree. The caller saves the folder. */
export async function checkBaseline(planned: PlannedCase, check: BaselineCheck): Promise<Result> {
  const { baselines, pool, drawsAll } = check;
  const { known, readPng, trusted } = storedFor(planned, baselines);
  const expected: Expectation | undefined = readPng && {
    frame: drawsAll ? undefined : trusted?.frame,
    pixels: trusted?.pixels,
    discovered: known?.discovered,
    renderer: known?.renderer,
    digest: () => known?.digest(),
    png: async () => readPng(),
  };
  const verdict = await judge(planned, expected, pool);
  const result = resultOf(planned, verdict);
  if (!check.update) return result;

  const after = verdict.isInFormerState ? await pool.draw(planned.shot()) : verdict.pictures?.after;
  if (after) {
    baselines.put(baselineOf(planned, after, check));
    return { ...result, settled: 'written' };
  }
  // Even an identical picture may now be of elements with other names.
  if (verdict.isIdentical && trusted) {
    baselines.put({ ...factsOf(planned, check), pixels: trusted.pixels, readPng: readPng! });
  } else if (verdict.isIdentical) baselines.put(baselineOf(planned, pool.pictures.put(readPng!()), check));
  return result;
}

/** Starts the drawing that `checkBaseline` will need, if any. */
export async function startEarly(
  planned: PlannedCase,
  input: RenderInput,
  { baselines, pool, drawsAll }: Pick<BaselineCheck, 'baselines' | 'pool' | 'drawsAll'>,
): Promise<void> {
  if (!drawsAll && baselines.find(planned.file)?.frame === planned.frame) return;
  const { readPng, trusted } = storedFor(planned, baselines);
  if (pool.underWay(planned.frame, trusted?.pixels)) return;
  await pool.startEarly(input, planned.frame!, readPng && { png: readPng(), pixels: trusted?.pixels });
}

interface Stored {
  readonly known: Baseline | undefined;
  /** The same, while the picture is the one that it was written for. */
  readonly trusted: Baseline | undefined;
  /** Absent without a picture. One that has gone since reads as empty, and so as damaged. */
  readonly readPng: (() => Uint8Array) | undefined;
}

function storedFor({ file }: PlannedCase, baselines: Baselines): Stored {
  const [known, hash] = [baselines.find(file), baselines.pngHash(file)];
  const readPng = (): Uint8Array => baselines.png(file) ?? new Uint8Array();
  return { known, trusted: known?.png === hash ? known : undefined, readPng: hash ? readPng : undefined };
}

type Source = Pick<BaselineCheck, 'pool' | 'opened'>;

/** For a case that the pool has drawn, and whose PNG it holds under this hash. */
export function baselineOf(planned: PlannedCase, png: string, source: Source): NewBaseline {
  const facts = factsOf(planned, source);
  const { pool } = source;
  return { ...facts, pixels: pool.pixelsOf(facts.frame!), readPng: () => pool.pictures.get(png) };
}

function factsOf(planned: PlannedCase, { opened }: Source): Omit<NewBaseline, 'readPng'> {
  const { name, file, discovered, isOfLayer } = planned;
  const input = renderInputOf(planned.shot());
  const drawn = { renderer: RENDERER_VERSION, frame: frameKey(input), digest: digestFrame(input) };
  return { name, file, opened, discovered, isOfLayer, ...drawn };
}
