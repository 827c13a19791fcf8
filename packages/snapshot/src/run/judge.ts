import { InputError } from '@boresight/base';
import type { State } from '@boresight/display';
import type { SizedShot } from '@boresight/project';
import { renderInputOf } from '@boresight/project';
import { RENDERER_VERSION } from '@boresight/renderer/node';
import { describeChanges, describeStyles } from '../digest/describe-changes.ts';
import { digestFrame, type FrameDigest } from '../digest/frame-digest.ts';
import { frameKey } from '../digest/frame-key.ts';
import type { DrawingPool } from '../drawing/drawing-pool.ts';
import type { Result } from '../report/report.ts';
import { explainByCorrections } from './corrections.ts';
import type { PlannedCase } from './suite.ts';

/** What a case should look like: a baseline, or the same case of an older project. */
export interface Expectation {
  /** The key of the frame that the picture is known to show. */
  readonly frame: string | undefined;
  /** The hash of the picture's pixels, where that is known. */
  readonly pixels?: string | undefined;
  readonly discovered: State | undefined;
  /** The version of the renderer that drew it, where that may not be this one. */
  readonly renderer?: number | undefined;
  digest(): FrameDigest | undefined;
  png(): Promise<Uint8Array>;
}

export interface Verdict extends Omit<Result, 'name' | 'file'> {
  /** Whether the expected picture is the case's own, to the last bit of every pixel. */
  readonly isIdentical?: boolean;
  /** Whether `pictures.after` shows the state of the expected picture, rather than the case's own. */
  readonly isInFormerState?: boolean;
}

const IDENTICAL: Verdict = { outcome: 'passed', isIdentical: true };
const NO_ELEMENT_CHANGED =
  'No element differs from what the baseline records: its picture was replaced, or another version of Boresight drew it.';

export function resultOf({ name, file }: PlannedCase, verdict: Verdict): Result {
  const { isIdentical: _, isInFormerState: __, ...found } = verdict;
  return { name, file, ...found };
}

export async function judge(
  planned: PlannedCase,
  expected: Expectation | undefined,
  pool: DrawingPool,
): Promise<Verdict> {
  const { fault, source, frame } = planned;
  if (fault !== undefined) return { outcome: 'errored', notes: [fault], source };
  const verdict =
    frame !== undefined && frame === expected?.frame ? IDENTICAL : await compare(planned, expected, pool);
  if (!expected || verdict.outcome !== 'passed') return verdict;
  return (await judgeInFormerState(planned, expected, pool)) ?? verdict;
}

/**
 * Discovery follows a page's condition wherever it goes, so a page that now opens on other values
 * would look the same. The mod's scripts still set the old ones.
 */
async function judgeInFormerState(
  { discovered, shot }: PlannedCase,
  expected: Expectation,
  pool: DrawingPool,
): Promise<Verdict | undefined> {
  if (!discovered || !expected.discovered) return undefined;
  const moves = describeStyles(asTexts(expected.discovered), asTexts(discovered));
  const former = moves.length > 0 ? unlessRefused(() => shot(expected.discovered)) : undefined;
  if (!former || frameKey(renderInputOf(former)) === expected.frame) return undefined;
  const verdict = await compare({ shot: () => former }, expected, pool);
  if (verdict.outcome !== 'changed') return undefined;
  const note = `The page now opens in another state (${moves.join(', ')}), and is shown in its old one.`;
  return { ...verdict, isInFormerState: true, notes: [note, ...(verdict.notes ?? [])] };
}

const asTexts = (state: State): Record<string, string> =>
  Object.fromEntries(Object.entries(state).map(([key, value]) => [key.toLowerCase(), String(value)]));

/** A state may name a control that has since been renamed. */
function unlessRefused(newShot: () => SizedShot): SizedShot | undefined {
  try {
    return newShot();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

async function compare(
  { shot, frame }: Pick<PlannedCase, 'shot' | 'frame'>,
  expected: Expectation | undefined,
  pool: DrawingPool,
): Promise<Verdict> {
  const pixels = expected?.pixels;
  const comparison = await (pool.underWay(frame, pixels) ??
    pool.drawAndCompare(shot, expected && { png: await expected.png(), pixels }, frame));
  switch (comparison.kind) {
    case 'undrawable':
      return { outcome: 'errored', notes: [comparison.fault] };
    case 'drawn':
      return { outcome: 'new', pictures: { after: comparison.after } };
    case 'unreadable': {
      const notes = [`The baseline cannot be read. ${comparison.fault}`];
      return { outcome: 'errored', notes, pictures: { after: comparison.after } };
    }
    case 'identical':
      return IDENTICAL;
    case 'tolerated':
      return { outcome: 'passed', differingPixels: comparison.differingPixels };
    case 'different': {
      const { after, difference, differingPixels, region } = comparison;
      const pictures = { before: pool.pictures.put(await expected!.png()), after, difference };
      return { outcome: 'changed', differingPixels, region, ...explain(shot(), expected!), pictures };
    }
  }
}

function explain(sized: SizedShot, expected: Expectation): Pick<Verdict, 'notes' | 'changes'> {
  const before = expected.digest();
  if (!before)
    return { notes: ['The baseline has no readable record of its elements, so none can be named.'] };
  const after = digestFrame(renderInputOf(sized));
  const changes = describeChanges(before, after, sized);
  const { renderer = RENDERER_VERSION } = expected;
  if (renderer < RENDERER_VERSION)
    return explainByCorrections(sized.shot.displays, { renderer, before, after, changes });
  const notes = describeStyles(before.picture, after.picture).map(
    (phrase) => `The picture has changed: ${phrase}.`,
  );
  return { notes: notes.length + changes.length > 0 ? notes : [NO_ELEMENT_CHANGED], changes };
}
