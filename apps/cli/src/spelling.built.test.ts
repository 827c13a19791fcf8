import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { absolutePath } from '@boresight/workspace/node';
import { describe, expect, it } from 'vitest';
import { contentsOf, SCREEN, SMALL, vehicles } from '../../../packages/snapshot/test/mod.ts';
import { folderOf, REPOSITORY } from '../../../testing/command.ts';
import { runMain } from '../../../testing/run-main.ts';
import { withQuotesMended } from './options/mend-quotes.ts';
import { packageForWorkflow } from './options/package-spec.ts';
import { shellWord } from './terminal/shell-word.ts';

const addonAt = (folder) => ({
  [`${folder}/config.cpp`]: vehicles('Jet', 'Old'),
  [`${folder}/screen.hpp`]: SCREEN,
  [`${folder}/Data/readme.txt`]: '',
});

/** With baselines written from `path`. Those of Old are stale. */
async function staleMod(addon, path) {
  const top = folderOf({ 'MyJet/boresight.toml': SMALL, ...addonAt(addon) });
  expect((await runMain(['test', path, '--update'], top)).status).toBe(0);
  writeFileSync(join(top, addon, 'config.cpp'), vehicles('Jet'));
  return top;
}

async function outcomes(top, path) {
  const { status } = await runMain(['test', path, '--report', 'report'], top);
  const { cases } = JSON.parse(readFileSync(join(top, 'report/report.json'), 'utf8'));
  return [status, ...new Set(cases.map(({ outcome }) => outcome).sort())];
}

function storeOpened(folder, opened) {
  for (const [file, text] of Object.entries(contentsOf(folder))) {
    if (file.endsWith('.json'))
      writeFileSync(join(folder, file), text.replace(/"opened":"[^"]*"/g, `"opened":"${opened}"`));
  }
}

describe('test', () => {
  it('gives one result, and stores one path, however the project is typed', async () => {
    const top = await staleMod('MyJet', 'myjet');
    const stored = contentsOf(join(top, 'MyJet/snapshots'));
    expect(stored['frames/Screen-Fuel.frame.json']).toContain('"opened":""');
    for (const path of ['myjet', '.\\MYJET\\', 'MyJet/Boresight.toml', 'myjet/CONFIG.cpp', 'myjet/data']) {
      expect([path, ...(await outcomes(top, path))]).toEqual([path, 1, 'passed', 'stale']);
    }
    await runMain(['test', 'myjet/boresight.toml', '--update'], top);
    expect(contentsOf(join(top, 'MyJet/snapshots'))).toEqual(stored);
  });

  it.each([
    ['../myjet/ADDONS/hud', true],
    ['../../elsewhere/old-name/addons/Hud', true],
    ['Addons/HUD/Config.cpp', true],
    ['addons/other', false],
  ])('tells whether a stored "%s" is the addon: %s', async (opened, isSame) => {
    const top = await staleMod('MyJet/addons/Hud', 'MyJet/addons/Hud');
    storeOpened(join(top, 'MyJet/snapshots'), opened);
    expect(await outcomes(top, 'MyJet/addons/Hud')).toEqual(isSame ? [1, 'passed', 'stale'] : [0, 'passed']);
  });

  it('still finds baselines that were filed under boresight.toml', async () => {
    const top = await staleMod('MyJet', 'MyJet');
    renameSync(join(top, 'MyJet/snapshots'), join(top, 'aside'));
    storeOpened(join(top, 'aside'), 'boresight.toml');
    mkdirSync(join(top, 'MyJet/snapshots'));
    renameSync(join(top, 'aside'), join(top, 'MyJet/snapshots/boresight.toml'));
    expect(await outcomes(top, 'MyJet/boresight.toml')).toEqual([1, 'passed', 'stale']);
  });

  it("finds the project file's paths in any letter case", async () => {
    const turn = '{"version": 1, "name": "turn", "keyframes": [{"time": 0, "set": {"roll": 30}}]}';
    const toml = `${SMALL}snapshots = 'Pics'\n[[test.case]]\nname = "turn"\nscenario = 'Scenarios\\Turn.json'`;
    const top = folderOf({
      ...addonAt('.'),
      'boresight.toml': toml,
      'scenarios/turn.json': turn,
      'pics/a': '',
    });
    expect((await runMain(['test', '--update'], top)).status).toBe(0);
    expect(existsSync(join(top, 'pics/turn.png'))).toBe(true);
    expect(readdirSync(top)).not.toContain('Pics');
  });

  it('prints its commands with forward slashes and the true names', async () => {
    const top = folderOf({ ...addonAt('My Jet'), 'My Jet/boresight.toml': SMALL, '@Base/a': '' });
    await runMain(['test', '.\\my jet\\', '--include', '@base\\', '--report', 'report'], top);
    const [{ accept }] = JSON.parse(readFileSync(join(top, 'report/report.json'), 'utf8')).cases;
    expect(accept).toMatch(/^boresight test "My Jet" --include "@Base" --update --filter \S+\.png$/);
  });
});

it('monitor finds its squad in any letter case', async () => {
  const top = folderOf({
    'Squad.json': readFileSync(join(REPOSITORY, 'fixtures/status-monitor/squad.json')),
  });
  expect((await runMain(['monitor', '--squad', '.\\squad.JSON', '-o', '-'], top)).status).toBe(0);
});

describe('a folder that ends in a backslash, in quotes on Windows', () => {
  it('opens, with the options that follow', async () => {
    const { stdout } = await runMain(['list', '.\\My Jet" --json'], folderOf(addonAt('My Jet')));
    expect(JSON.parse(stdout).displays).toHaveLength(2);
  });

  it.each([
    [['@"'], ['@']],
    [
      ['@" --display Left', 'HUD -o a.png'],
      ['@', '--display', 'Left HUD', '-o', 'a.png'],
    ],
    [
      ['@" --mod D:\\My', 'Mods"', '--page', 'A B'],
      ['@', '--mod', 'D:\\My Mods', '--page', 'A B'],
    ],
    [['--mod=@" --json'], ['--mod=@', '--json']],
    [
      ['--report', 'new one"'],
      ['--report', 'new one'],
    ],
    [
      ['--set', 'userText0=5" gun', 'A="b"'],
      ['--set', 'userText0=5" gun', 'A="b"'],
    ],
  ])('is read from %j', (given, meant) => {
    const folder = folderOf();
    const filled = (args) => args.map((arg) => arg.replace('@', folder));
    expect(withQuotesMended(filled(given))).toEqual(filled(meant));
  });
});

it.each([
  ['.\\tools\\x.tgz', './Tools/x.tgz'],
  ['tools/x.tgz', './Tools/x.tgz'],
  ['file:tools/x.tgz', './Tools/x.tgz'],
  ['@/Tools/x.tgz', './Tools/x.tgz'],
  ['https://example.com/x.tgz', 'https://example.com/x.tgz'],
  ['boresight@0.1.0', 'boresight@0.1.0'],
  ['owner/boresight#main', 'owner/boresight#main'],
])('init writes the package %s as %s', (typed, written) => {
  const repository = absolutePath(folderOf({ 'Tools/x.tgz': '' }));
  expect(packageForWorkflow(typed.replace(/^@/, repository), repository)).toBe(written);
});

describe('a word to paste', () => {
  it.each(['My Jet', '@ace', "Bob's", 'a,b', 'a&b', 'a;b', 'Jet (2)', 'é'])(
    'has %s in double quotes',
    (word) =>
      expect([shellWord(word, 'win32'), shellWord(word, 'linux')]).toEqual([`"${word}"`, `"${word}"`]),
  );

  it('keeps PowerShell from expanding it', () => expect(shellWord("Bob's $x", 'win32')).toBe("'Bob''s $x'"));

  it.skipIf(process.platform === 'win32').each(["Bob's $HOME", 'A="b"', '`a`', 'a\\', '*', '~'])(
    'comes through sh as %s',
    (word) => expect(String(spawnSync('sh', ['-c', `printf %s ${shellWord(word)}`]).stdout)).toBe(word),
  );
});
