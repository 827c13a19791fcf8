import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename } from 'node:path';
import { build } from 'esbuild';
import type { Page } from 'playwright-core';
import { launchBrowser } from '../../../testing/browser.ts';

const HEADERS = {
  'content-security-policy': "default-src 'self'; img-src data:",
  // An isolated page has a finer clock.
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};
const HTML =
  '<!doctype html><link rel="icon" href="data:,"><body><script type="module" src="page.js"></script>';

export interface OpenPage {
  readonly page: Page;
  /** Exceptions, and the errors on the console. */
  readonly errors: string[];
  close(): Promise<void>;
}

/** Bundles a script that sets `window.harness`, and runs it under a policy that forbids `eval`. */
export async function openPage(script: string): Promise<OpenPage> {
  const { outputFiles } = await build({
    entryPoints: { page: script },
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: '.',
    write: false,
  });
  const server = createServer((request, response) => {
    const file = outputFiles.find(({ path }) => `/${basename(path)}` === request.url);
    response.writeHead(200, { ...HEADERS, 'content-type': file ? 'text/javascript' : 'text/html' });
    response.end(file?.contents ?? HTML);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const browser = await launchBrowser();
  const page = await browser.newPage();
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => {
    if (message.type() === 'error' || message.text().includes('INVALID')) errors.push(message.text());
  });
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  while (errors.length === 0 && !(await page.evaluate('"harness" in window'))) await page.waitForTimeout(20);
  const close = async (): Promise<void> => {
    await browser.close();
    server.close();
  };
  return { page, errors, close };
}
