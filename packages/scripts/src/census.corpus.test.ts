import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { testData } from '../../../testing/test-data.ts';
import { modOf } from '../test/running.ts';
import { prepare } from './boot/boot.ts';
import { Game } from './game.ts';

/** What eight real mods use: a name, what it gives with no, one and two operands, its kind, and how often. */
const CENSUS = readFileSync(testData('notes/commands.tsv'), 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split('\t'))
  .map(([name, none, one, two, kind, uses]) => ({ name, forms: [none, one, two], kind, uses: Number(uses) }));
const used = (kinds: RegExp) => CENSUS.filter(({ kind, uses }) => uses > 0 && kinds.test(kind));

const game = new Game({ workspace: modOf({ 'config.cpp': '' }), gui: undefined });
prepare(game);

it('has every form of each command of the language, the config, the runtime and the displays', () => {
  const { nullary, unary, binary } = game.machine.commands;
  const lacked = used(/^(language|config|runtime|display)$/).filter(({ name, forms }) =>
    [nullary, unary, binary].some((table, at) => forms[at] && !table.has(name.toLowerCase())),
  );
  // These only draw on a map or in the world, and a run names them as not drawn.
  expect(lacked.map(({ name }) => name).filter((name) => !/^(draw|ctrlMap|ctrlSetModel)/.test(name))).toEqual(
    [],
  );
});

it('has a stand-in for each function of CBA, ACE and the game that needs no more than our world', () => {
  const lacked = used(/^library-(cba|bis|ace)$/).filter(
    ({ name }) => !game.mission.getVariable(name.toLowerCase()),
  );
  // A made-up answer from these would hide that it is a guess, which a missing function's entry says.
  const needsMore =
    /^ace_(medical|missileguidance|overheating|laser)|_fnc_(getMapData|ambientBrightness|pos\w*UTM\w*)$/;
  expect(lacked.map(({ name }) => name).filter((name) => !needsMore.test(name))).toEqual([]);
});
