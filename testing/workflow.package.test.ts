// Runs the steps of the workflow that `init` writes, in a clone of a scratch repository.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { boresight, DIST, folderOf } from './command.ts';
import { filledDisplay } from './filled-display.ts';

const git = (cwd, ...args) =>
  execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], { cwd });

/** Does what GitHub would with the `run` steps, on a runner that has Node and nothing else of ours. */
function runWorkflow(repository) {
  const runner = folderOf({ 'summary.md': '' });
  git(repository, 'add', '--all');
  git(repository, 'commit', '--quiet', '--message', 'Change');
  git(runner, 'clone', '--quiet', repository, 'clone');
  const cwd = join(runner, 'clone');
  const job = parse(readFileSync(join(cwd, '.github/workflows/boresight.yml'), 'utf8')).jobs.pictures;
  const env = {
    ...process.env,
    ...job.env,
    RUNNER_TEMP: runner,
    GITHUB_STEP_SUMMARY: join(runner, 'summary.md'),
    npm_config_prefix: join(runner, 'global'),
    PATH: join(runner, 'global/bin') + delimiter + process.env.PATH,
  };
  const failed = [];
  let log = '';
  for (const step of job.steps) {
    if (!step.run || (failed.length > 0 && step.if !== 'always()')) continue;
    const { status, stdout, stderr } = spawnSync('bash', ['-e', '-c', step.run], {
      cwd,
      env,
      encoding: 'utf8',
    });
    log += stdout + stderr;
    if (status !== 0) failed.push(step.name);
  }
  return { runner, failed, log, summary: readFileSync(env.GITHUB_STEP_SUMMARY, 'utf8') };
}

it.skipIf(process.platform === 'win32')('passes with no option, and fails when a picture changes', () => {
  const repository = folderOf({ 'My Jet/config.cpp': filledDisplay('1, 0, 0') });
  git(repository, 'init', '--quiet');
  expect(boresight(['init', 'My Jet'], repository)).toMatchObject({ status: 0, stderr: '' });
  boresight(['test', 'My Jet', '--update'], repository);

  const passing = runWorkflow(repository);
  expect(passing.failed, passing.log).toEqual([]);
  expect(passing.summary).toContain('1 passed');
  const filesIn = (dist) =>
    readdirSync(dist, { recursive: true }).filter(
      (path) => !/^(app|pixi|command\.bytecode)(\/|$)/.test(path),
    );
  expect(filesIn(join(passing.runner, 'global/lib/node_modules/boresight/dist'))).toEqual(filesIn(DIST));

  writeFileSync(join(repository, 'My Jet/config.cpp'), filledDisplay('0, 0, 1'));
  const failing = runWorkflow(repository);
  expect(failing.failed, failing.log).toEqual(['Compare the displays with their baselines']);
  expect(failing.summary).toContain('1 changed');
  expect(existsSync(join(failing.runner, 'report/index.html'))).toBe(true);
});
