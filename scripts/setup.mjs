// Installs the dependencies with the pinned pnpm, so that a fresh clone needs only Node and npm.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';

const root = join(import.meta.dirname, '..');
const modules = join(root, 'node_modules');
/** pnpm keeps a copy of the lockfile that it last installed from. */
const installedLockfile = join(modules, '.pnpm', 'lock.yaml');
const read = (file) => readFileSync(file, 'utf8').replaceAll('\r', '');

function runNode(...args) {
  // Installing from a git URL with -g passes that flag down, and `npm pack --json` owns standard output.
  const env = { ...process.env, CI: 'true', npm_config_global: 'false', npm_config_dry_run: 'false' };
  execFileSync(process.execPath, args, { cwd: root, env, stdio: ['ignore', 2, 2] });
}

function installWith(pnpm) {
  if (!existsSync(installedLockfile)) rmSync(modules, { recursive: true, force: true }); // npm's own layout
  runNode(pnpm, 'install', '--frozen-lockfile', '--ignore-scripts', '--prod=false');
}

function install() {
  const client = process.env.npm_execpath;
  if (!client) throw new Error('Run this through npm: npm run setup');
  if (basename(client).startsWith('pnpm')) return installWith(client);

  const { packageManager } = JSON.parse(read(join(root, 'package.json')));
  const folder = mkdtempSync(join(tmpdir(), 'boresight-pnpm-'));
  try {
    runNode(client, 'install', '--prefix', folder, '--no-audit', '--no-fund', packageManager);
    installWith(join(folder, 'node_modules/pnpm/bin/pnpm.cjs'));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

if (!existsSync(installedLockfile) || read(installedLockfile) !== read(join(root, 'pnpm-lock.yaml')))
  install();
