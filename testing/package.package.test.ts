import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { REPOSITORY, serve } from './command.ts';

const consumer = mkdtempSync(join(tmpdir(), 'boresight-consumer-'));
const installed = join(consumer, 'node_modules/boresight');

const node = (args, cwd = consumer) => execFileSync(process.execPath, args, { cwd, encoding: 'utf8' });
const npm = (args, cwd = consumer) => node([process.env.npm_execpath, ...args], cwd);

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
  node([
    join(REPOSITORY, 'node_modules/typescript/bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    'program.ts',
  ]);
  expect(node(['program.js', join(REPOSITORY, 'fixtures/jet-hud')]).trim()).toBe('CfgVehicles/Jet/MFD/HUD');
});

it('carries the notices of what it bundles', () => {
  const notices = readFileSync(join(installed, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8');
  expect(notices).toMatch(/Oxanium.*SIL OPEN FONT LICENSE.*chevrotain.*pixi\.js/s);
});
