import { renderInputOf } from '@boresight/project';
import { RENDERER_VERSION } from '@boresight/renderer/node';
import type { BaselineFolder } from '../baselines/baseline-folder.ts';
import { digestFrame } from '../digest/frame-digest.ts';
import { frameKey } from '../digest/frame-key.ts';
import type { DrawingPool } from '../drawing/drawing-pool.ts';
import { hashOf } from '../hash.ts';
import type { Result } from '../report/report.ts';
import { type Expectation, judge, resultOf } from './judge.ts';
import type { PlannedCase } from './suite.ts';

export interface BaselineCheck {
  readonly baselines: BaselineFolder;
  readonly pool: DrawingPool;
  /** What was opened, from the project's root. */
  readonly opened: string;
  readonly update: boolean;
  /** Draws even a frame whose key is the baseline's. */
  readonly drawsAll: boolean;
}

/** Compares a case with its baseline and, if asked to, makes the baseline agree. */
export async function checkBaseline(planned: PlannedCase, check: BaselineCheck): Promise<Result> {
  const { baselines, pool, opened } = check;
  const { name, file, discovered } = planned;
  const png = baselines.png(file);
  const verdict = await judge(planned, expectationOf(file, png, check), pool);
  const result = resultOf(planned, verdict);
  if (!check.update) return result;

  const after = verdict.isInFormerState ? await pool.draw(planned.shot()) : verdict.pictures?.after;
  // Even an identical picture may now be of elements with other names.
  const picture = after ? pool.pictures.get(after) : verdict.isIdentical && png;
  if (!picture) return result;
  const frame = renderInputOf(planned.shot());
  baselines.write(
    { name, file, opened, discovered, renderer: RENDERER_VERSION, frame: frameKey(frame) },
    digestFrame(frame),
    picture,
  );
  return after ? { ...result, settled: 'written' } : result;
}

function expectationOf(
  file: string,
  png: Uint8Array | undefined,
  { baselines, drawsAll }: BaselineCheck,
): Expectation | undefined {
  const known = baselines.frameFile(file);
  if (!png) return undefined;
  return {
    frame: !drawsAll && known?.png === hashOf(png) ? known.frame : undefined,
    discovered: known?.discovered,
    renderer: known?.renderer,
    digest: () => known?.digest(),
    png: async () => png,
  };
}
