import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runsOf } from '../../../../testing/random-runs.ts';
import { machineOf } from '../../test/running.ts';
import { LANGUAGE } from './language.ts';

/** Restating a command drops its shortcut. */
const WITHOUT_SHORTCUTS = {
  unary: Object.fromEntries(LANGUAGE.unary),
  binary: Object.fromEntries(LANGUAGE.binary),
};

const { code } = fc.letrec((tie) => {
  const part = tie('code');
  const shaped = (...templates: string[]) =>
    fc
      .tuple(fc.constantFrom(...templates), part, part, part)
      .map(([template, ...parts]) => `(${template.replace(/\$(\d)/g, (_, at) => parts[at])})`);
  return {
    code: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...'0 1 -1 0.1 true false nil "a" "A" [1] _a _b uiNamespace objNull'.split(' ')),
      shaped(...'+ - * / < > <= >= =='.split(' ').map((operator) => `$0 ${operator} $1`)),
      shaped('if $0 then {$1}', 'if $0 then {$1} else {$2}', 'call { if $0 exitWith {$1}; $2 }'),
      shaped(
        '$0 getVariable "a"',
        '[$0 setVariable ["A", $1, true], uiNamespace getVariable "a"]',
        '$0 getVariable ["A", 2]',
        '$0 call { params ["_a", "_b"]; [_a, _b, $1] }',
      ),
      shaped('call { sleep 0.1; $0 }', 'call { _a = $0; _a }', 'call { private _b = $0; b = $1; [_b, b] }'),
    ),
  };
});

function outcomeOf(text: string, commands) {
  const { run, tick, faults, places } = machineOf({ commands });
  run(`uiNamespace setVariable ["a", 5]; [] spawn { private _a = 3; result = [${text}] }`);
  tick(60);
  return [run('result'), faults, places];
}

it('changes no result and no fault, in code that waits too', () => {
  expect(LANGUAGE.with(WITHOUT_SHORTCUTS).binaryShortcuts.size).toBe(0);
  fc.assert(
    fc.property(code, (text) => void expect(outcomeOf(text, {})).toEqual(outcomeOf(text, WITHOUT_SHORTCUTS))),
    { seed: 1, numRuns: runsOf(2000) },
  );
});
