import * as z from 'zod/mini';
import { HASH_PATTERN } from '../hash.ts';

export const REPORT_VERSION = 1;

/** In the order that a report lists them. */
export const OUTCOMES = ['errored', 'changed', 'new', 'stale', 'passed'] as const;

const count = z.int().check(z.nonnegative());
const source = z.object({ file: z.string(), line: count });
const picture = z.optional(z.string().check(z.regex(HASH_PATTERN)));
const limits = z.object({ threshold: z.number(), maxDiffPixels: count });
/** Left, top, right and bottom, as shares of the picture. */
const region = z.tuple([z.number(), z.number(), z.number(), z.number()]);

const change = z.object({
  element: z.string(),
  kind: z.enum(['moved', 'reshaped', 'recoloured', 'other text', 'restyled', 'gone', 'added', 'reordered']),
  detail: z.string(),
  source: z.optional(source),
});

const result = z.object({
  name: z.string(),
  file: z.string(),
  outcome: z.enum(OUTCOMES),
  /** What this run did about it, so that it no longer fails. */
  settled: z.optional(z.enum(['written', 'removed'])),
  /** What there is to say of the whole picture. */
  notes: z.optional(z.array(z.string())),
  source: z.optional(source),
  differingPixels: z.optional(count),
  region: z.optional(region),
  changes: z.optional(z.array(change)),
  /** By the hash of each PNG. */
  pictures: z.optional(z.object({ before: picture, after: picture, difference: picture })),
  /** The command that accepts this one result. */
  accept: z.optional(z.string()),
});

const coverage = z.object({
  elements: count,
  undrawn: z.array(z.object({ display: z.string(), element: z.string(), source })),
});

export const reportSchema = z.object({
  version: z.literal(REPORT_VERSION),
  command: z.enum(['test', 'diff']),
  /** What runs these cases again, less the shard. A cause's command is this with `--accept`. */
  commandLine: z.optional(z.string()),
  shard: z.optional(z.object({ index: count, count })),
  limits,
  cases: z.array(result),
  coverage,
});

export type Report = z.infer<typeof reportSchema>;
export type Result = z.infer<typeof result>;
export type Outcome = Result['outcome'];
export type Change = z.infer<typeof change>;
export type Coverage = z.infer<typeof coverage>;
export type Limits = z.infer<typeof limits>;
export type Region = z.infer<typeof region>;

export const fails = ({ outcome, settled }: Result): boolean => outcome !== 'passed' && !settled;

/** Whether `--update` or `--prune` would settle it. */
export const isAcceptable = (result: Result): boolean =>
  fails(result) && (result.outcome === 'stale' || result.pictures?.after !== undefined);

/** By outcome and then by name, whichever thread or shard came first, and in every locale. */
export function inReportOrder(results: readonly Result[]): Result[] {
  const keyOf = ({ outcome, name, file }: Result): string => `${OUTCOMES.indexOf(outcome)}${name}\0${file}`;
  return results.toSorted((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
}
