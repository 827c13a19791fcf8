import { availableParallelism } from 'node:os';
import { InputError } from '@boresight/base';
import { type Cause, causesOf, fails, isAcceptable, phrases, runTest } from '@boresight/snapshot';
import { joinPath } from '@boresight/workspace';
import { diskCache } from '@boresight/workspace/node';
import type { Review, ReviewedCause } from '@boresight/workspace/review-protocol';
import type { ServerInfo } from '@boresight/workspace/server-protocol';
import { buildHash } from '../build-hash.ts';
import { USUAL_MOST_WORKERS } from '../options/comparison-options.ts';

export interface ReviewJob {
  readonly session: ServerInfo;
  /** Takes the pictures. */
  readonly reportFolder: string;
  readonly accept: readonly string[];
}

/** A fault is in words, since it may have to cross from a thread. */
export type ReviewAnswer = { readonly review: Review } | { readonly fault: string };

/** Runs `test` as the command would. `drawingThread` is the built entry of the threads that draw. */
export async function compareForReview(
  { session, reportFolder, accept }: ReviewJob,
  drawingThread?: URL,
): Promise<ReviewAnswer> {
  const { path, root, options, usesCache } = session;
  try {
    const { report } = await runTest(path, {
      load: { ...options, cache: usesCache ? diskCache() : undefined },
      build: buildHash(),
      reportFolder,
      accept,
      writesWithin: root,
      threads: drawingThread && {
        entry: drawingThread,
        most: Math.min(availableParallelism(), USUAL_MOST_WORKERS),
      },
    });
    const causes = causesOf(report).filter(({ results }) => results.some(fails));
    return {
      review: { counts: phrases.countsPhrase(report), causes: causes.map((one) => reviewed(one, root)) },
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { fault: [error.message.replace(/\.?$/, '.'), error.details.help].filter(Boolean).join(' ') };
  }
}

function reviewed({ id, title, results }: Cause, root: string): ReviewedCause {
  const { outcome, notes = [], source } = results[0]!;
  const placeOf = (line: typeof source): ReviewedCause['lines'][number]['place'] =>
    line && { file: joinPath(root, line.file), line: line.line, column: 1, offset: 0, length: 0 };
  return {
    id,
    title,
    outcome,
    canBeAccepted: results.every(isAcceptable),
    lines: [
      ...notes.map((text) => ({ text, place: placeOf(source) })),
      ...phrases.distinctChanges(results).map((change) => ({
        text: `${change.element} ${phrases.changePhrase(change)}`,
        place: placeOf(change.source),
      })),
    ],
    cases: results.map(({ name, differingPixels, region, pictures = {} }) => ({
      name,
      differingPixels,
      region,
      pictures,
    })),
  };
}
