import { tidyFloat32 } from '@boresight/base';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LANGUAGE } from '../commands/language.ts';
import { BINARY_MATH, UNARY_MATH } from '../math.ts';
import { formatNumber, parseNumberLiteral } from '../values/number.ts';
import { SqfVariables } from './environment.ts';
import { evaluateSqf } from './evaluate.ts';

const run = (code, environment?) => {
  const { steps: _, ...result } = evaluateSqf(code, environment);
  return result;
};

describe('evaluateSqf', () => {
  test.each([
    ['sin 30 * 2', 1],
    ['cos 90', 0],
    ['1 + 5 min 2', 2],
    ['-2^2', 4],
    ['8 - 2 - 1', 5],
    ['2 * (-  -1 * 5)', 10],
    ['0x30 + $800 + 1e+001 + .5 + 1.', 2107.5],
    ['0.1 + 0.2', 0.3],
    ['toLowerANSI "Ab" + toUpper "c"', 'abC'],
    ['-0.25)', -0.25],
    ['floor (0.3 / 0.1)', 3],
    ['round -2.5', -2],
    ['7 MOD 4 + 1 atan2 1', 48],
    ['[1, [2, 3]] # 1 # 0 ^ 2', 4],
    [`'it''s' + " ""so"""`, `it's "so"`],
    ['format["(%1)>(%2)", format["user%1", 4+1], 2]', '(user5)>(2)'],
    ['format ["%1%% %2%3 %", 1/3, ["a", true]]', '0.333333% ["a",true] %'],
    ['"2 - user" + str (20 + 0)', '2 - user20'],
    ['toString (toArray "AB" apply {_x + 1})', 'BC'],
    ['"a" == "A" && !(1 > 2) || {unknown}', true],
    ['if (1 > 2) then {"a"} else {"b"}', 'b'],
    ['_n = 0; for "_i" from 10 to 1 step -3 do {_n = _n + _i}; _n', 22],
    ['_n = 0; {if (_x > 5) exitWith {}; _n = _n + _x * _forEachIndex} forEach [3, 4, 6, 1]; _n', 4],
    ['_n = 1; while {_n < 9} do {_n = _n * 2}; _n', 16],
    ['_a = 1; call {private _a = 2; _b = 3}; [_a, isNil "_b"]', [1, true]],
    ['[2] call {params ["_a", ["_b", 5]]; _a * _b}', 10],
    ['switch 2 do {default {"c"}; case 1: {"a"}; case 2; case 3: {"b"}}', 'b'],
    ['switch 9 do {case 1: {"a"}; default {"c"}}', 'c'],
    ['[[1, 2] select true, "abcd" select [1, 2], [1, 2, 3] - [2]]', [2, 'bc', [1, 3]]],
    ['call compile "parseNumber ""1.5x"" + count [0]"', 2.5],
  ])('%s', (code, value) => {
    expect(run(code)).toEqual({ ok: true, value });
  });

  test.each([
    ['1 +', 'Expected a value'],
    ['1) + 2', 'Expected an operator'],
    ['(1', 'Expected `)`'],
    ['HUD + 1', '`HUD` is no known'],
    ['constructor', 'no known'],
    ['1 + "a"', 'Expected a number'],
    ['1/0', 'division by zero'],
    ['1e38 * 1e38', 'no finite number'],
    ['for "_i" from 0 to 1e9 do {}', 'limit of 200000 steps'],
    ['f = {call f}; call f', 'limit of 256 levels'],
    ['a = []; for "_i" from 1 to 999 do {a = [a]}; a', 'limit of 256 levels'],
    ['a = "x"; for "_i" from 1 to 40 do {a = a + a}', 'limit of 100000'],
    ['a = [1]; for "_i" from 1 to 40 do {a = [a, a]}; a', 'limit of 200000 steps'],
  ])('refuses %s', (code, message) => {
    expect(run(code)).toEqual({ ok: false, message: expect.stringContaining(message), needsGame: false });
  });

  test('keeps variables, and counts their use', () => {
    const scope = { variables: new SqfVariables(new Map([['two', 2]])) };
    run('pi * 2', scope);
    expect(scope.variables.uses).toBe(0);
    run('_Y = TWO', scope);
    const { uses } = scope.variables;
    expect(run('_y + 1', scope)).toEqual({ ok: true, value: 3 });
    expect(scope.variables.uses).toBeGreaterThan(uses);
  });

  test.each([
    ['safeZoneW / 2', 1],
    ['profileNamespace getVariable ["SET", 9]', 0.2],
    ['uiNamespace getVariable ["other", 1 + 2]', 3],
  ])('asks the host for %s', (code, value) => {
    const host = {
      commands: LANGUAGE.with({ nullary: { safeZoneW: () => 2 } }),
      getVariable: (_namespace, name) => (name === 'set' ? 0.2 : undefined),
    };
    expect(run(code)).toMatchObject({ ok: false, needsGame: true });
    expect(run(code, host)).toEqual({ ok: true, value });
  });

  test('folds constants to just what the machine gives', () => {
    const atom = fc.constantFrom(...'0 1 2 .5 0.1 90 1e38 0x1F 1.2.3 ) x "%1" "a""b" "'.split(' '));
    const { term } = fc.letrec((tie) => ({
      term: fc.oneof(
        { maxDepth: 4 },
        atom,
        fc
          .tuple(fc.constantFrom(...UNARY_MATH.keys(), 'str', 'format'), tie('term'))
          .map((parts) => parts.join(' ')),
        fc
          .tuple(tie('term'), fc.constantFrom(...BINARY_MATH.keys()), tie('term'))
          .map((parts) => parts.join(' ')),
        tie('term').map((inner) => `(${inner})`),
        fc.array(tie('term'), { maxLength: 2 }).map((items) => `[${items}]`),
      ),
    }));
    const codes = fc.sample(term, { seed: 1, numRuns: 4000 });
    const folded = codes.map((code) => run(code).value);
    expect(folded.filter((value) => value !== undefined).length).toBeGreaterThan(500);
    // The semicolon keeps it from being folded.
    expect(folded).toEqual(codes.map((code) => run(`;${code}`).value));
  });

  test('never throws', () => {
    const words =
      `1 0 -1 1e38 "a" "%1" ( ) [ ] { } , ; = _a + - * / # : ' $ . if then else for do call format str
      select toFixed toString count switch case private params nil true`.split(/\s+/);
    const code = fc.array(fc.constantFrom(...words), { maxLength: 9 }).map((parts) => parts.join(' '));
    fc.assert(
      fc.property(code, (text) => typeof run(text).ok === 'boolean'),
      { seed: 1, numRuns: 3000 },
    );
  });
});

describe('numbers', () => {
  test('reads literals', () => {
    const texts = ['1.', ' -00.25 ', '1e+011', '0x1A', '-0x10', 'db-20', 'db0', '010'];
    expect(texts.map(parseNumberLiteral)).toEqual([1, -0.25, 1e11, 26, -16, 0.1, 1, 10]);
    expect(
      ['', '1.2.3', 'db', '1e999', 'Infinity', '0b1'].filter(
        (text) => parseNumberLiteral(text) !== undefined,
      ),
    ).toEqual([]);
  });

  test('prints like %g', () => {
    const values = [0, 999999, 999999.5, 1234567, 0.0001, 0.00001234, -1 / 3, Math.fround(0.1)];
    expect(values.map(formatNumber).join(' ')).toBe(
      '0 999999 1e+06 1.23457e+06 0.0001 1.234e-05 -0.333333 0.1',
    );
  });

  test('tidying keeps the 32-bit value', () => {
    fc.assert(
      fc.property(fc.float(), (value) => Object.is(Math.fround(tidyFloat32(value)), value)),
      { seed: 1 },
    );
  });
});
