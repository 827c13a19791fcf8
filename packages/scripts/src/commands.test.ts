import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runsOf } from '../../../testing/random-runs.ts';
import { modOf } from '../test/running.ts';
import { prepare } from './boot/boot.ts';
import { Game } from './game.ts';

const workspace = modOf({
  'config.cpp': `class Menu { idd = 9; class Controls { class List { type = 5; idc = 1; w = 1; }; class Box { type = 15; idc = 0; }; }; };
    class CfgVehicles { class Jet { hiddenSelections[] = {"a"}; class Turrets { class Rear {}; }; }; };`,
});
const gui = { textWidth: (text) => text.length, textureSize: () => undefined, readFile: () => undefined };

const atom = fc.constantFrom(
  ...`0 1 -1 0.5 1e9 1e39 (sqrt(-1)) true "" "Menu" "Jet" "init" "__proto__" {} {1} nil objNull player jet (group(player)) west
    configFile (configOf(jet)) menu (menu/**/displayCtrl(1)) (menu/**/displayCtrl(0)) controlNull uiNamespace [] [0] [0,0,0]`
    .split(/\s+/)
    .map((text) => text.replace('/**/', ' ')),
);
const operand = fc.oneof(
  atom,
  fc.array(atom, { minLength: 1, maxLength: 5 }).map((items) => `[${items}]`),
);

function newGame() {
  const game = new Game({ workspace, gui, vehicle: workspace.config.child('CfgVehicles').child('Jet') });
  prepare(game);
  game.call(game.compile('jet = vehicle player; menu = createDialog ["Menu"]'));
  return game;
}

it('gives a value or a fault, and never an exception, for any operands of any command or function', () => {
  const { machine, mission } = newGame();
  const uses = [
    ...[...machine.commands.nullary.keys()].map((name) => () => name),
    ...[...machine.commands.unary.keys()].map((name) => (right) => `${name} ${right}`),
    ...[...machine.commands.binary.keys()].map((name) => (right, left) => `${left} ${name} ${right}`),
    ...mission.variableNames().map((name) => (right) => `${right} call ${name}`),
  ];
  const rounds = fc.sample(fc.array(fc.tuple(operand, atom), { minLength: 101, maxLength: 101 }), {
    seed: 1,
    numRuns: runsOf(25),
  });
  const thrown = new Set();
  for (const operands of rounds) {
    const game = newGame();
    for (const [at, use] of uses.entries()) {
      const code = use(...operands[at % operands.length]);
      try {
        game.call(game.compile(`str [${code}]`));
      } catch (error) {
        thrown.add(`${code}: ${error.message}`);
      }
    }
    game.advance();
  }
  expect([...thrown]).toEqual([]);
});
