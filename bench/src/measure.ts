import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { COMMAND } from '../../testing/command.ts';

/** The largest published MFD that we know of, and the addon that holds it. */
export const APACHE = 'ah-64d';
export const APACHE_MPD = 'addons/fza_ah64_mpd';

/** Yields a line for each figure. */
export type Benchmark = (folders: { corpus: string; scratch: string }) => AsyncIterable<string>;

export interface Run {
  readonly milliseconds: number;
  readonly peakMegabytes: number;
  readonly stdout: string;
}

const REPORT_PEAK =
  'data:text/javascript,import{writeSync as w}from"fs";import{isMainThread as m}from"worker_threads";' +
  'if(m)process.on("exit",()=>w(3,String(process.resourceUsage().maxRSS)))';

export function runNode(...args: string[]): Run {
  const startMs = performance.now();
  const { status, output } = spawnSync(process.execPath, ['--import', REPORT_PEAK, ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${output[2]}`);
  return {
    milliseconds: performance.now() - startMs,
    peakMegabytes: Number(output[3]) / 1024,
    stdout: output[1]!,
  };
}

export const runCommand = (...args: string[]): Run => runNode(COMMAND, ...args);

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1]!;

export const medianMs = (runs: readonly Run[]): number => median(runs.map((run) => run.milliseconds));

/** Three figures, which is more than any of these timings can claim. */
export const round = (value: number): number => Number(value.toPrecision(3));

export function writableCopy(folder: string, scratch: string): string {
  const copy = join(scratch, basename(folder));
  cpSync(folder, copy, { recursive: true });
  for (const path of ['', ...readdirSync(copy, { recursive: true, encoding: 'utf8' })])
    chmodSync(join(copy, path), 0o755);
  return copy;
}
