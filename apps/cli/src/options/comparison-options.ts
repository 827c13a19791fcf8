import type { Shard } from '@boresight/snapshot';
import { type Command, InvalidArgumentError } from 'commander';
import { countUpTo, numberBetween, repeated } from './parsers.ts';
import type { ProjectOptions } from './project-options.ts';

export interface ComparisonOptions extends ProjectOptions {
  readonly filter?: readonly string[];
  readonly threshold?: number;
  readonly maxDiffPixels?: number;
  readonly report?: string;
  readonly shard?: Shard;
  readonly workers?: number;
}

/** One thread evaluates every frame, and cannot keep more than this many drawing. */
export const USUAL_MOST_WORKERS = 6;
const MOST_WORKERS = 64;

export const REPORT_HELP = 'write index.html, report.json, junit.xml and summary.md to this folder';

/** The options that `test` and `diff` share. */
export function withComparisonOptions(command: Command): Command {
  return command
    .optionsGroup('Comparing:')
    .option(
      '--filter <text>',
      'only cases with this in their name or file; * is any text; repeatable',
      repeated,
    )
    .option('--threshold <0-1>', "how far a pixel's colour may differ (default: 0)", numberBetween(0, 1))
    .option('--max-diff-pixels <n>', 'how many pixels may differ (default: 0)', countUpTo(2 ** 30))
    .option('--report <dir>', REPORT_HELP)
    .option('--shard <i/n>', 'run one of n parts, as 2/4; merge-reports joins them', parseShard)
    .option(
      '--workers <n>',
      `threads that draw (default: one a core, up to ${USUAL_MOST_WORKERS})`,
      countUpTo(MOST_WORKERS),
    );
}

function parseShard(text: string): Shard {
  const [index = 0, count = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('Write it as 2/4: the part, from 1, and then how many there are.');
}
