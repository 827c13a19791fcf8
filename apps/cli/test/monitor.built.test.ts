import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FrameJson } from '@boresight/graphics';
import { expect, test } from 'vitest';
import { type Files, folderOf } from '../../../testing/command.ts';
import { runMain } from '../../../testing/run-main.ts';

const PAIR = JSON.stringify({
  units: [
    { name: 'Far', heartRate: 70, distance: 500 },
    { name: 'Near', heartRate: 85, distance: 3 },
  ],
});

async function monitor(files: Files, ...args: string[]) {
  const { status, stdout, stderr } = await runMain(
    ['monitor', '--no-game', '-o', '-', ...args],
    folderOf(files),
  );
  const displays = status === 0 ? (JSON.parse(stdout) as FrameJson).displays : [];
  const texts = displays.flatMap(({ items }) =>
    items.flatMap((item) => (item.kind === 'text' ? item.text : [])),
  );
  return { status, stderr, texts: [...new Set(texts)] };
}

test('with no options, it draws the sample squad to a picture', async () => {
  const folder = folderOf();
  expect(await runMain(['monitor', '--no-game', '-o', 'a.png', '--size', '220'], folder)).toMatchObject({
    status: 0,
    stderr: '',
  });
  const png = readFileSync(join(folder, 'a.png'));
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([200, 220]);
});

test('--layout takes a built-in name or any config', async () => {
  const layout = `class Draw { class Second {
    type = "text"; source = "userText"; sourceIndex = 9;
    pos[] = {{0, 0}, 1}; right[] = {{0.1, 0}, 1}; down[] = {{0, 0.1}, 1};
  }; };`;
  const files = { 'squad.json': PAIR, 'mine.hpp': layout };
  const textsOf = async (...args: string[]) => (await monitor(files, '--squad', 'squad.json', ...args)).texts;
  expect(await textsOf()).toEqual(['85', 'Far', 'Near']);
  expect(await textsOf('--layout', 'cards')).toEqual(['Far', 'NO READING', 'Near', '85', 'BPM']);
  expect(await textsOf('--layout', 'mine.hpp')).toEqual(['85']);
});

test('--config gives the items and the presets, and --time the moment', async () => {
  const files = {
    'mod/config.cpp': `class CfgWeapons { class Mine { AFL_isMonitor = 1; }; };
      class AFL_Medicalsim_Presets { class Base; class Stop: Base { arrestType = 1; }; };`,
    'squad.json': JSON.stringify({ items: ['Mine'], units: [{ casualty: { preset: 'Stop', time: 4 } }] }),
  };
  const at = async (time: string) =>
    (await monitor(files, '--squad', 'squad.json', '--config', 'mod', '--time', time)).texts;
  expect([await at('4.9'), await at('5')]).toEqual([['80'], ['0']]);
});

test('a ninth unit, and a layout that ignores the squad, get a note', async () => {
  const files = { 'squad.json': JSON.stringify({ units: Array(9).fill({}) }), 'blank.hpp': 'class Draw {};' };
  const { status, stderr } = await monitor(files, '--squad', 'squad.json', '--layout', 'blank.hpp');
  expect(status).toBe(0);
  expect(stderr).toContain('shows the first 8 of the 9 units');
  expect(stderr).toContain('reads no user value');
});

test.each([
  [['--squad', 'bad.json'], 'bad.json:2:16: error: "settings.range" must be metres from 0 to 1000'],
  [['--squad', 'none.json'], 'There is no squad file "none.json"'],
  [['--layout', 'tiles'], 'The built-in layouts are pills, cards.'],
])('%j is refused', async (args, message) => {
  const { status, stderr } = await monitor(
    { 'bad.json': '{"units": [],\n  "settings": {"range": 5000}}' },
    ...args,
  );
  expect(status).toBe(2);
  expect(stderr).toContain(message);
});
