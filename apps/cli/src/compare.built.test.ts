import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { contentsOf, modOf, SCREEN, SMALL, vehicles } from '../../../packages/snapshot/test/mod.ts';
import { COMMAND, folderOf } from '../../../testing/command.ts';
import { runMain } from '../../../testing/run-main.ts';
import { shellWord } from './terminal/shell-word.ts';

beforeEach(() => void vi.stubEnv('BORESIGHT_CACHE_DIR', folderOf()));

const reportIn = (folder: string) => JSON.parse(readFileSync(`${folder}/report.json`, 'utf8'));

/** Enough different pictures for threads to start, with a clock and a decimal for a locale to spoil. */
const MANY = {
  'screen.hpp': SCREEN.replace('"static"; text = "FUEL"', '"speed"; sourcePrecision = 1').replace(
    'class Block',
    'class Clock { type = text; source = time; text = "%c"; pos[] = {{0.5,0.8},1}; right[] = {{0.6,0.8},1}; down[] = {{0.5,0.9},1}; }; class Block',
  ),
  'boresight.toml':
    SMALL +
    Array.from(
      { length: 30 },
      (_, at) => `[[test.case]]\nname = "at ${at}"\nset = { user0 = 1, speed = ${at} }\n`,
    ).join(''),
};

describe('test', () => {
  it('exits 1 on a change, names it, and gives commands that accept one picture or one cause', async () => {
    const { root, path, edit } = modOf();
    const run = (...args: string[]) => runMain(['test', '--snapshots', 'base', ...args], root);
    expect((await run('--update')).status).toBe(0);
    edit('0.95', '0.9');
    const { status, stdout } = await run('--report', 'report');
    expect(status).toBe(1);
    expect(stdout).toContain(
      '  screen.hpp:3: Draw/Border moved in part: the moves of its 2 points add up to {-0.05, 0}',
    );
    expect(stdout).toContain('Limits: threshold 0, at most 0 differing pixels');
    expect(stdout).toContain('Coverage: some case draws 4 of 4 elements (100%).');
    const [, ...accept] = reportIn(path('report')).cases[0].accept.split(' ');
    expect((await runMain(accept, root)).status).toBe(0);
    const rest = (await run()).stdout;
    expect(rest).toContain('1 changed, 1 passed.');
    expect((await runMain(/To accept it: boresight (.*)/.exec(rest)[1].split(' '), root)).status).toBe(0);
    expect((await run()).stdout).toContain('2 passed.');
  });

  it('writes the same bytes with threads or without, in any locale and time zone', () => {
    const { root, path } = modOf(MANY);
    for (const [workers, TZ, LC_ALL] of [
      ['0', 'UTC', 'C'],
      ['3', 'Asia/Kathmandu', 'tr_TR.UTF-8'],
    ] as const) {
      const args = [COMMAND, 'test', '--update', '--no-cache', '--workers', workers, '--snapshots', workers];
      expect(
        spawnSync(process.execPath, args, { cwd: root, env: { ...process.env, TZ, LC_ALL } }).status,
      ).toBe(0);
    }
    expect(Object.keys(contentsOf(path('0'))).filter((file) => file.endsWith('.png'))).toHaveLength(34);
    expect(contentsOf(path('3'))).toEqual(contentsOf(path('0')));
  });

  it('merges shards into the report of a whole run, and refuses to without one', async () => {
    const { root, path, edit } = modOf(MANY);
    await runMain(['test', '--update'], root);
    edit('{0.8,0.6}', '{0.7,0.6}');
    edit('"at 7"', '"renamed"', 'boresight.toml');
    await runMain(['test', '--report', 'whole'], root);
    for (const part of [1, 2])
      await runMain(['test', '--shard', `${part}/2`, '--report', `parts/${part}`], root);
    expect(reportIn(path('parts/1')).cases.length).toBeLessThan(30);
    expect((await runMain(['merge-reports', 'parts', '--report', 'merged'], root)).status).toBe(1);
    expect(contentsOf(path('merged'))).toEqual(contentsOf(path('whole')));
    expect(await runMain(['merge-reports', 'parts/2'], root)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('1/2 is missing'),
    });
    expect((await runMain(['merge-reports', 'parts', 'whole'], root)).stderr).toContain('different runs');
  });

  it.each([
    ['--shard', '3/2'],
    ['--threshold', '2'],
    ['--max-diff-pixels', '1.5'],
  ])('exits 2 on %s %s', async (...args) => {
    expect((await runMain(['test', ...args], modOf().root)).status).toBe(2);
  });
});

describe('diff --base', () => {
  function committed() {
    const mod = modOf({ 'addons/old/config.cpp': vehicles('Old'), 'addons/old/screen.hpp': SCREEN });
    const git = (...args: string[]) =>
      execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], {
        cwd: mod.root,
      });
    git('init', '--quiet');
    git('add', '.');
    git('commit', '--quiet', '--message', 'First');
    return mod;
  }

  it('sees edited, removed and untracked files, and touches neither the work tree nor .git', async () => {
    const { root, path, edit } = committed();
    expect((await runMain(['diff', '--base', 'HEAD'], root)).status).toBe(0);
    edit('"FUEL"', '"FULL"');
    renameSync(path('addons/old'), path('addons/new'));
    writeFileSync(path('addons/new/config.cpp'), vehicles('New'));
    const files = contentsOf(root);
    const { status, stdout } = await runMain(['diff', '.', '--base', 'HEAD'], root);
    expect(status).toBe(1);
    expect(stdout).toContain('screen.hpp:8: Draw/Fuel/Title other text: "FUEL" to "FULL"');
    expect(stdout).toContain('1 changed, 2 new, 2 stale, 1 passed.');
    expect(contentsOf(root)).toEqual(files);
  });

  it('says why it cannot run', async () => {
    const { root, path } = committed();
    expect((await runMain(['diff', '--base', '--output=x'], root)).stderr).toContain(
      'Git has no revision "--output=x"',
    );
    expect((await runMain(['diff', '.'], root)).stderr).toContain('two paths, or one and --base');
    rmSync(path('.git'), { recursive: true });
    expect(await runMain(['diff', '--base', 'HEAD'], root)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('not in a git repository'),
    });
  });
});

describe('init', () => {
  it("writes a project file that loads and a workflow at the repository's top, and keeps what exists", async () => {
    const { root, path } = modOf({
      '.git/HEAD': '',
      'my mod/addons/a/config.cpp': vehicles('A'),
      'my mod/addons/a/screen.hpp': SCREEN,
    });
    rmSync(path('boresight.toml'));
    expect(await runMain(['init', 'my mod'], root)).toMatchObject({
      stdout: expect.stringContaining('boresight test "my mod" --update'),
      stderr: '',
    });
    expect(readFileSync(path('.github/workflows/boresight.yml'), 'utf8')).toContain('PROJECT: "my mod"');
    const examples = readFileSync(path('my mod/boresight.toml'), 'utf8').replace(
      /^# (?=snap|size|excl|\[\[|name|disp|set)/gm,
      '',
    );
    writeFileSync(path('my mod/boresight.toml'), examples.replace('"HUD"', '"Screen"'));
    const { stdout, stderr } = await runMain(['test', 'my mod', '--update'], root);
    expect([stdout, stderr]).toEqual([
      expect.stringContaining('3 new (3 written)'),
      expect.not.stringContaining('boresight.toml'),
    ]);
    const files = contentsOf(root);
    expect(await runMain(['init', 'my mod'], root)).toMatchObject({
      stdout: expect.stringContaining('Kept my mod/boresight.toml'),
      stderr: '',
    });
    expect(contentsOf(root)).toEqual(files);
  });

  it.each([
    ['.github/boresight.tgz', 'Kept .github/boresight.tgz'],
    ['.github/workflows/boresight.yml', 'Kept .github/workflows/boresight.yml\nNext'],
  ])('keeps an older %s, and says how to move CI to this build', async (file, listed) => {
    const { root, path } = modOf({ [file]: 'older' });
    expect(await runMain(['init'], root)).toMatchObject({
      stdout: expect.stringContaining(listed),
      stderr: expect.stringContaining(`delete ${file} and run init again`),
    });
    expect(readFileSync(path(file), 'utf8')).toBe('older');
  });
});

it.skipIf(process.platform === 'win32')('quotes words so that a shell gives them back', () => {
  const words = [
    'plain/a+b~c.png',
    '~home',
    'my mod',
    'P:\\x',
    'P:\\',
    '\\\\host',
    '$HOME',
    'a"b',
    "it's `id`",
    '*',
    'a;b',
    '',
  ];
  const printed = execFileSync('sh', ['-c', `printf '%s\\n' ${words.map(shellWord).join(' ')}`], {
    encoding: 'utf8',
  });
  expect(printed.split('\n').slice(0, -1)).toEqual(words);
});
