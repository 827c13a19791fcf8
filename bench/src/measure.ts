import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { COMMAND } from '../../testing/command.ts';
import { type Figure, median } from './figures.ts';

export { median, round } from './figures.ts';

/** The largest published MFD that we know of, and the addon that holds it. */
export const APACHE = 'ah-64d';
export const APACHE_MPD = 'addons/fza_ah64_mpd';

export interface Setting {
  readonly corpus: string;
  readonly scratch: string;
  /** How often to measure each figure. */
  readonly runs: number;
}

/** Yields each measurement of each figure, or a line that is printed as it is. */
export type Benchmark = (setting: Setting) => AsyncIterable<Figure | string>;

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

export const medianMs = (runs: readonly Run[]): number => median(runs.map((run) => run.milliseconds));

export function writableCopy(folder: string, scratch: string): string {
  const copy = join(scratch, basename(folder));
  cpSync(folder, copy, { recursive: true });
  for (const path of ['', ...readdirSync(copy, { recursive: true, encoding: 'utf8' })])
    chmodSync(join(copy, path), 0o755);
  return copy;
}
