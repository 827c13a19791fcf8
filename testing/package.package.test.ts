import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { preview } from 'vite';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import library from '../apps/library/package.json' with { type: 'json' };
import { launchBrowser } from './browser.ts';
import { REPOSITORY, serve } from './command.ts';

const consumer = mkdtempSync(join(tmpdir(), 'boresight-consumer-'));
const installed = join(consumer, 'node_modules/boresight');

const node = (args, cwd = consumer) => execFileSync(process.execPath, args, { cwd, encoding: 'utf8' });
const npm = (args, cwd = consumer) => node([process.env.npm_execpath, ...args], cwd);
const tsc = (args) =>
  node([join(REPOSITORY, 'node_modules/typescript/bin/tsc'), '--strict', '--module', 'nodenext', ...args]);

beforeAll(() => {
  const [{ filename }] = JSON.parse(npm(['pack', '--json', '--pack-destination', consumer], REPOSITORY));
  writeFileSync(join(consumer, 'package.json'), '{"type": "module"}');
  npm(['install', '--no-audit', '--no-fund', `./${filename}`]);
});
afterAll(() => rmSync(consumer, { recursive: true, force: true }));

it('renders, as the command that npm links', () => {
  npm(['exec', '--no', '--', 'boresight', 'render', join(REPOSITORY, 'fixtures/jet-hud'), '-o', 'hud.png']);
  const png = readFileSync(join(consumer, 'hud.png'));
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16)]).toEqual(['PNG', 1024]);
});

it('serves the preview', async () => {
  const { url, stop } = await serve([], join(installed, 'dist/cli.js'));
  onTestFinished(stop);
  const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(url)).text());
  expect(await (await fetch(new URL(script, url))).text()).toContain('Worker');
});

it('is a library, with types', () => {
  const program = `import { openProject } from 'boresight';
    const names: string[] = openProject(process.argv[2]!).displays().map(({ name }) => name);
    console.log(names.join());`;
  writeFileSync(join(consumer, 'program.ts'), `declare const process: { argv: string[] };\n${program}`);
  tsc(['program.ts']);
  expect(node(['program.js', join(REPOSITORY, 'fixtures/jet-hud')]).trim()).toMatch(
    /^CfgVehicles\/Jet\/MFD\/HUD,/,
  );
});

it('carries the notices of what it bundles', () => {
  const notices = readFileSync(join(installed, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8');
  expect(notices).toMatch(/Oxanium.*SIL OPEN FONT LICENSE.*chevrotain.*pixi\.js/s);
});

it('installs without PixiJS', () => {
  expect(existsSync(join(consumer, 'node_modules/pixi.js'))).toBe(false);
});

describe('beside PixiJS', () => {
  beforeAll(() => {
    npm(['install', '--no-audit', '--no-fund', `pixi.js@${library.dependencies['pixi.js']}`]);
  });

  it('has types for a page', () => {
    const program = `import { loadProject } from 'boresight/pixi';
      import { Container } from 'pixi.js';
      const hud = new Container().addChild((await loadProject('')).createDisplay({ surface: 'HUD' }));
      hud.on('elementtap', ({ path }, { global }) => hud.set({ userText0: path, user0: global.x }));
      // @ts-expect-error
      hud.time = 'noon';`;
    writeFileSync(join(consumer, 'page.ts'), program);
    // PixiJS's own types for WebGPU clash with TypeScript's.
    expect(tsc(['--noEmit', '--skipLibCheck', 'page.ts'])).toBe('');
  });

  it('runs the example page', async () => {
    copyFileSync(join(REPOSITORY, 'docs/examples/live-hud.html'), join(consumer, 'index.html'));
    const server = await preview({
      configFile: false,
      root: REPOSITORY,
      build: { outDir: consumer },
      preview: { host: '127.0.0.1', port: 0 },
    });
    onTestFinished(() => server.close());
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto(server.resolvedUrls.local[0]);
    await page.getByLabel('Gun').check();

    const canvas = page.locator('canvas');
    const first = await canvas.screenshot();
    await expect.poll(async () => first.equals(await canvas.screenshot())).toBe(false);
    await canvas.hover({ position: { x: 70, y: 300 } });
    await expect.poll(() => page.locator('output').textContent()).toMatch(/^Draw\/.*Speed/);
    expect(errors).toEqual([]);
  });
});
