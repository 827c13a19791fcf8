import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';
import manifest from '../package.json' with { type: 'json' };

/** Without these, Chromium calls home. */
const QUIET = [
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];
/** WebGL in software gives the same pixels with or without a GPU. */
const SOFTWARE_WEBGL = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'];
/**
 * Keeps the software GPU for WebGL alone: painting the page through it too takes much of a test's time.
 * A translucent canvas may then blend one step of 255 darker.
 */
export const PAGE_WITHOUT_GPU = [
  '--disable-gpu-compositing',
  '--disable-gpu-rasterization',
  '--disable-accelerated-2d-canvas',
];
/** A test's page is gone before V8's slowest compiler has paid for itself. */
const SHORT_LIVED_PAGES = '--js-flags=--no-turbofan --single-threaded-gc --min-semi-space-size=32';

const UNPACKED = join(
  import.meta.dirname,
  '../node_modules/.cache',
  `chromium-${manifest.devDependencies['@sparticuz/chromium']}`,
);

let shared: Promise<Browser> | undefined;

/**
 * The browser of all the tests in this worker, which ends with it. A test closes only its own page,
 * and `newPage` gives each one storage of its own.
 */
export function sharedBrowser(): Promise<Browser> {
  shared ??= launchBrowser([...PAGE_WITHOUT_GPU, SHORT_LIVED_PAGES]);
  return shared;
}

/**
 * A headless browser with WebGL 2: the program that `BORESIGHT_BROWSER` names, or the Chromium that
 * npm installed (which is for Linux on x64), or an installed Chrome or Edge.
 */
export async function launchBrowser(flags: readonly string[] = []): Promise<Browser> {
  const args = [...QUIET, ...SOFTWARE_WEBGL, ...flags];
  const named = process.env.BORESIGHT_BROWSER;
  if (named) return chromium.launch({ executablePath: named, args });
  const attempts = ['chrome', 'msedge'].map((channel) => () => chromium.launch({ channel, args }));
  if (process.platform === 'linux' && process.arch === 'x64') attempts.unshift(() => launchPackaged(args));
  const errors: unknown[] = [];
  for (const attempt of attempts) {
    try {
      return await attempt();
    } catch (error) {
      errors.push(error);
    }
  }
  throw new AggregateError(
    errors,
    'No browser starts. Install Chrome or Edge, or set BORESIGHT_BROWSER to one.',
  );
}

/** Not with the package's own `args`, which turn web security off. */
async function launchPackaged(args: string[]): Promise<Browser> {
  if (!existsSync(UNPACKED)) await unpack();
  return chromium.launch({ executablePath: join(UNPACKED, 'chromium'), args });
}

/**
 * The package unpacks into the temporary folder and trusts any `chromium` there, even one that
 * another test is still writing. So it gets a folder of its own, which moves into place when whole.
 */
async function unpack(): Promise<void> {
  mkdirSync(dirname(UNPACKED), { recursive: true });
  const folder = mkdtempSync(`${UNPACKED}-`);
  const { default: packaged } = await import('@sparticuz/chromium');
  const { TMPDIR } = process.env;
  process.env.TMPDIR = folder;
  try {
    await packaged.executablePath();
    renameSync(folder, UNPACKED);
  } catch (error) {
    // Another test may have finished first.
    if (!existsSync(UNPACKED)) throw error;
  } finally {
    if (TMPDIR === undefined) delete process.env.TMPDIR;
    else process.env.TMPDIR = TMPDIR;
    rmSync(folder, { recursive: true, force: true });
  }
}
