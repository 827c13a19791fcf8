// Tests the built language server with a real Neovim: the one that BORESIGHT_NEOVIM names, or else one from conda-forge.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');

function run(command, args, env) {
  const { status, error } = spawnSync(command, args, { stdio: 'inherit', env: { ...process.env, ...env } });
  if (error)
    throw new Error(
      `${command} did not start. This test needs micromamba, or Neovim 0.11 or later in BORESIGHT_NEOVIM.`,
    );
  if (status !== 0) throw new Error(`${command} failed.`);
}

function installedNeovim() {
  const prefix = join(root, 'node_modules/.cache/neovim');
  const program = join(prefix, 'bin/nvim');
  if (!existsSync(program))
    run('micromamba', ['create', '-y', '-q', '-p', prefix, '-c', 'conda-forge', 'nvim=0.12']);
  return program;
}

const scratch = mkdtempSync(join(tmpdir(), 'boresight-neovim-'));
try {
  const script = ['testing/neovim/drive.lua', 'dist/cli.js', 'testing/neovim/mod'].map((path) =>
    join(root, path),
  );
  const args = ['--headless', '--clean', '-n', '-l', script[0], process.execPath, ...script.slice(1)];
  run(process.env.BORESIGHT_NEOVIM ?? installedNeovim(), args, {
    XDG_STATE_HOME: scratch,
    BORESIGHT_CACHE_DIR: scratch,
  });
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
