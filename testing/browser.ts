import { type Browser, chromium } from 'playwright-core';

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

const args = [...QUIET, ...SOFTWARE_WEBGL];

/**
 * A headless browser with WebGL 2: the program that `BORESIGHT_BROWSER` names, or the Chromium that
 * npm installed (which is for Linux on x64), or an installed Chrome or Edge.
 */
export async function launchBrowser(): Promise<Browser> {
  const named = process.env.BORESIGHT_BROWSER;
  if (named) return chromium.launch({ executablePath: named, args });
  const attempts = ['chrome', 'msedge'].map((channel) => () => chromium.launch({ channel, args }));
  if (process.platform === 'linux' && process.arch === 'x64') attempts.unshift(launchPackaged);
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
async function launchPackaged(): Promise<Browser> {
  const { default: packaged } = await import('@sparticuz/chromium');
  return chromium.launch({ executablePath: await packaged.executablePath(), args });
}
