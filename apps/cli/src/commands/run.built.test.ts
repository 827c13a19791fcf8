import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderOf } from '../../../../testing/command.ts';
import { runMain } from '../../../../testing/run-main.ts';

const FILES = {
  'jet/config.cpp': `class CfgPatches { class jet_main {}; };
    class CfgVehicles {
      class Base { class EventHandlers { init = "_this execVM 'jet\\init.sqf'"; };
        class MFD { class HUD { class Bones {}; class Draw { class Note {
          type = text; source = userText; sourceIndex = 1; align = right; scale = 1;
          pos[] = {{0.1, 0.1}, 1}; right[] = {{0.2, 0.1}, 1}; down[] = {{0.1, 0.2}, 1}; }; }; }; }; };
      class Jet: Base { scope = 2; }; };`,
  'jet/init.sqf': `params ["_jet"];
    while { true } do {
      _jet setUserMFDText [1, format ["%1 %2", _jet getVariable ["mode", "OFF"], round getDir _jet]];
      sleep 0.1;
    };`,
  'jet/nav.sqf': '_this select 0 setVariable ["mode", "NAV"]; diag_log getMass (_this select 0); sleep 0.2',
};
const run = (line, folder, ...more) => runMain([...line.split(' '), ...more], folder);
const drawn = async (line, folder) =>
  JSON.parse((await run(`render jet -o - ${line}`.trim(), folder)).stdout).displays[0].items[0]?.text;

it('reports what the scripts wrote, guessed and logged', async () => {
  const { stdout, stderr, status } = await run(
    'run jet --setup jet/nav.sqf --set heading=45 --json --eval',
    folderOf(FILES),
    'typeOf vehicle player',
  );
  expect(JSON.parse(stdout)).toMatchObject({
    version: 1,
    state: { userText1: 'NAV 45' },
    open: [],
    result: '"Jet"',
    guesses: [{ message: expect.stringContaining('getMass'), file: join('jet', 'nav.sqf'), line: 1 }],
    faults: [],
    log: ['5000'],
  });
  expect([status, stderr]).toEqual([0, expect.stringContaining('The scripts run in Jet')]);
});

it("says when the project file's vehicle is not loaded, and takes the display's", async () => {
  const folder = folderOf({ ...FILES, 'jet/boresight.toml': '[scripts]\nvehicle = "Other"' });
  expect(await run('run jet', folder)).toMatchObject({
    stdout: expect.stringContaining('OFF 0'),
    stderr: expect.stringContaining('Other, is not loaded'),
  });
});

it('exits with 1 for a fault, and with 2 for what cannot run', async () => {
  const folder = folderOf({ ...FILES, 'bad.sqf': '\n1 + "a"' });
  expect(await run('run jet --setup bad.sqf', folder)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('bad.sqf:2:3: error'),
  });
  for (const flags of ['--setup gone.sqf', '--hold mode', '--time 9999'])
    expect((await run(`run jet ${flags}`, folder)).status).toBe(2);
});

it('draws without scripts unless they are asked for, and lets --set win', async () => {
  const folder = folderOf(FILES);
  expect(await drawn('', folder)).toBe('T1');
  expect(await drawn('--scripts', folder)).toBe('OFF 0');
  expect(await drawn("--hold mode='ARM'", folder)).toBe('ARM 0');
  expect(await drawn('--scripts --set userText1=MINE', folder)).toBe('MINE');
  writeFileSync(join(folder, 'jet/boresight.toml'), '[scripts]\nsetup = "nav.sqf"');
  expect(await drawn('', folder)).toBe('NAV 0');
  expect(await drawn('--no-scripts', folder)).toBe('T1');
});

it('fails a test case when a script changes its picture, or when its set-up asserts in vain', async () => {
  const folder = folderOf({
    ...FILES,
    'jet/boresight.toml': '[[test.case]]\nname = "Nav"\nsetup = "nav.sqf"',
  });
  expect((await run('test jet --update', folder)).status).toBe(0);
  expect((await run('test jet', folder)).status).toBe(0);
  writeFileSync(join(folder, 'jet/init.sqf'), FILES['jet/init.sqf'].replace('%1 %2', '%2 / %1'));
  expect(await run('test jet', folder)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('0 / NAV'),
  });
  writeFileSync(join(folder, 'jet/nav.sqf'), 'assert (1 == 2)');
  expect(await run('test jet', folder)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('The assertion fails'),
  });
});

it('writes the recorder, and turns its log into a scenario that draws', async () => {
  const folder = folderOf(FILES);
  expect((await run('record -o recorder.sqf', folder)).stderr).toContain('not been tried in the game');
  const { log } = JSON.parse(
    (await run('run jet --setup recorder.sqf --set heading=90 --time 1 --json', folder)).stdout,
  );
  writeFileSync(join(folder, 'game.rpt'), log.join('\r\n'));
  expect((await run('record game.rpt -o game.rpt', folder)).status).toBe(2);
  expect((await run('record game.rpt -o flight.json', folder)).stderr).toContain('11 samples over 1 s');
  expect(JSON.parse(readFileSync(join(folder, 'flight.json'), 'utf8')).version).toBe(1);
  expect(await drawn('--scenario flight.json --time 0.5', folder)).toBe('OFF 90');
});
