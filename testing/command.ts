import {
  type ChildProcessWithoutNullStreams,
  type SpawnSyncReturns,
  spawn,
  spawnSync,
} from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const REPOSITORY = join(import.meta.dirname, '..');
/** What `npm run build` wrote. */
export const DIST = resolve(process.env.BORESIGHT_DIST ?? join(REPOSITORY, 'dist'));
export const COMMAND = join(DIST, 'cli.js');

export type Files = Readonly<Record<string, string | Uint8Array>>;

/** A new folder with these files, which goes when the test ends. */
export function folderOf(files: Files = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'boresight-test-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** A unit test would run whichever build was left in `dist`, and fail in a fresh clone. */
export function refuseInUnitTest(): void {
  if (process.env.BORESIGHT_UNIT_TEST)
    throw new Error('This test runs the built command, so its file must be named *.built.test.ts');
}

/** Starts the command as a process. `runMain` is far quicker, where the test is not about the process. */
export function boresight(args: readonly string[], cwd = REPOSITORY): SpawnSyncReturns<string> {
  refuseInUnitTest();
  return spawnSync(process.execPath, [COMMAND, ...args], { cwd, encoding: 'utf8', maxBuffer: 2 ** 30 });
}

export interface Served {
  readonly url: string;
  /** The address with the key, which is printed a moment later. */
  readonly ownerUrl: Promise<string>;
  stop(): void;
}

/** Starts the preview on a free port. */
export function serve(args: readonly string[], command = COMMAND): Promise<Served> {
  refuseInUnitTest();
  return started(spawn(process.execPath, [command, 'preview', ...args, '--no-open', '--port', '0']));
}

/** Waits until a preview prints its address. */
export function started(child: ChildProcessWithoutNullStreams): Promise<Served> {
  let remarks = '';
  const ownerUrl = new Promise<string>((printed) => {
    child.stderr.on('data', (text) => {
      remarks += text;
      const [link] = /http:\S+key=\w{32}/.exec(remarks) ?? [];
      if (link) printed(link);
    });
  });
  return new Promise((served, failed) => {
    child.stdout.on('data', (text) => {
      const [url] = /^http:\S+/m.exec(String(text)) ?? [];
      if (url) served({ url, ownerUrl, stop: () => void child.kill() });
    });
    child.once('exit', () => failed(new Error(`The preview did not start:\n${remarks}`)));
  });
}
