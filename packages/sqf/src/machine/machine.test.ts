import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { casesOf, machineOf } from '../../test/running.ts';

describe('a scheduled script', () => {
  test('starts at the next tick, and sleeps by the clock', () => {
    const { run, tick } = machineOf();
    run('steps = []; h = 3 spawn {steps pushBack _this; sleep 0.3; steps pushBack 4}');
    const seen = Array.from({ length: 5 }, () => {
      const state = run('[steps, scriptDone h]');
      tick();
      return state;
    });
    expect(seen).toEqual(['[[],false]', '[[3],false]', '[[3],false]', '[[3],false]', '[[3,4],true]']);
  });

  // Each `W` becomes a call that sleeps, or one that does not. Where a script waits must not change its result.
  test.each([
    '[1 call W, 2 call W, 3] # (1 call W) + -(5 call W)',
    'private _a = 1 call W; _b = 2 call W; g = 3 call W; _a + _b + g',
    '[1, 2, 3] apply {private _own = _x * 2; 0 call W; _own + _x}',
    '_n = 0; while {(_n call W) < 3} do {_n = (_n + 1) call W}; _n',
    '_a = []; for "_i" from 1 to 5 do {if ((_i call W) == 2) then {continue}; if (_i == 4) then {0 call W; break}; _a pushBack _i}; _a',
    '_n = 0; for [{_i = 0 call W}, {_i < 3}, {_i = _i + (1 call W)}] do {_n = _n + _i}; _n',
    'call {if (true call W) exitWith {7 call W}; 8}',
    'call {scopeName "a"; {0 call W; _x breakOut "a"} forEach [4, 5]; 6}',
    'try {1 call W; throw (2 call W)} catch {_exception call W}',
    'switch (2 call W) do {case (1 call W): {"a"}; case 2: {"b" call W}}',
    'true && {false call W} || {true call W}',
    'with uiNamespace do {v = 1; 0 call (missionNamespace getVariable "W"); v}',
    '[[1, 2, 3] select {(_x call W) > 1}, {true call W} count [1, 2], [5, 6] findIf {(_x call W) == 6}]',
  ])('gives what an unscheduled one does for %s', (code) => {
    const direct = machineOf().run(`W = {_this}; ${code}`);
    const { run, tick, faults } = machineOf();
    // A second script with the same names runs in between.
    run(
      `W = {sleep 0.1; _this}; 0 spawn {result = call {${code}}}; 0 spawn {while {true} do {_a = 9; _n = 9; _own = 9; sleep 0.1}}`,
    );
    tick();
    expect(run('isNil "result"')).toBe('true');
    tick(20);
    expect([run('result'), faults]).toEqual([direct, []]);
    expect(direct).not.toContain('any');
  });

  test('waits for a condition, or for another script', () => {
    const { run, tick } = machineOf();
    run('h = 0 spawn {waitUntil {!isNil "go"}; 5}; 0 spawn {result = waitUntil h}');
    tick(3);
    expect(run('isNil "result"')).toBe('true');
    run('go = 1');
    tick();
    expect(run('result')).toBe('5');
  });

  test('lets the others run while it loops, and can be ended', () => {
    const { run, tick, faults } = machineOf();
    run('n = 0; h = 0 spawn {while {true} do {n = n + 1}}; 0 spawn {other = canSuspend}');
    tick(3);
    const count = run('terminate h; n');
    tick();
    expect(Number(count)).toBeGreaterThan(10_000);
    expect([run('n'), run('other'), faults]).toEqual([count, 'true', []]);
  });

  test('does not stop another by its fault, and cannot wait inside isNil', () => {
    const { run, tick, faults } = machineOf();
    run('0 spawn {isNil {sleep 1}}; 0 spawn {done = 1}');
    tick();
    expect([run('done'), faults]).toEqual(['1', [expect.stringContaining('Only a scheduled')]]);
  });
});

test('code that the host calls sees nothing of the script that it interrupts', () => {
  const commands = { unary: { raise: (code, { machine }) => machine.call(code, { _given: 2 }) } };
  const { run } = machineOf({ commands });
  expect(run('_a = 1; [raise {_r = [isNil "_a", _given]; _a = 5; _r}, raise {_a = 6; 1 + ""}, _a]')).toBe(
    '[[true,2],any,1]',
  );
});

test('a fault leaves no local variable behind', () => {
  const { run } = machineOf();
  run('_a = 1; call {private _b = 2; 1 + ""}');
  expect(run('[isNil "_a", isNil "_b"]')).toBe('[true,true]');
});

test('the host hears of a function that is not defined, but not of a local one', () => {
  const missing = [];
  machineOf({ host: { readUndefined: (name) => void missing.push(name) } }).run(
    '[] call My_fnc_a; call _f; 0 spawn My_fnc_b',
  );
  expect(missing).toEqual(['My_fnc_a', 'My_fnc_b']);
});

test.each(casesOf`
  a = 1; b = 2 * (3 + "x") => + "x")
  a = 1; b = [1, 2; c => ; c
  a = 1 2 => 2
  a = "open => "open
  a = 1; time = 2 => time = 2
  a = 1; call compile "1 + []" => compile "1 + []"
`)('shows the fault in %s at %s', (code, place) => {
  const { run, places } = machineOf();
  run(code);
  expect(places).toEqual([place]);
});

test.each([
  ['for "_i" from 0 to 1e9 do {}', 'limit of 2000000 steps'],
  ['f = {call f}; call f', 'limit of 200 levels'],
  ['a = "x"; for "_i" from 1 to 40 do {a = a + a}', 'limit of 1000000 characters'],
  ['[] resize 1e9', 'limit of 1000000 characters or elements'],
  ['a = [1]; for "_i" from 1 to 60 do {a = [a, a]}; +a', 'limit of'],
  [
    'a = [1]; b = [1]; for "_i" from 1 to 60 do {a = [a, a]; b = [b, b]}; a isEqualTo b',
    'limit of 2000000 steps',
  ],
  [`a = ["${'x'.repeat(1000)}"]; for "_i" from 1 to 60 do {a = [a, a]}; str a`, 'prints as more than'],
  ['a = []; a pushBack [a]; str a', 'nests deeper'],
  [
    'a = "x"; for "_i" from 1 to 19 do {a = a + a}; for "_i" from 1 to 99 do {missionNamespace setVariable [str _i, a + str _i]}',
    'limit of 16 MB',
  ],
  ['for "_i" from 0 to 20000 do {0 spawn {}}', 'limit of 10000 scripts'],
  [`${'('.repeat(300)}1`, 'limit of 256 levels'],
  [`1${' + 1'.repeat(2000)}`, 'limit of 1000 commands'],
  [`f = {${'(1 + '.repeat(250)}call f${')'.repeat(250)}}; call f`, 'too deeply'],
])('stops runaway %#', (code, message) => {
  const { run, faults } = machineOf();
  run(code);
  expect(faults).toEqual([expect.stringContaining(message)]);
});

test('no command throws anything but a fault, whatever it is given', () => {
  const { machine, compile, faults } = machineOf({ limits: { steps: 100_000 } });
  const atom = fc.constantFrom(
    ...'0 1 -1 0.5 1e39 (sqrt -1) true "" "_a" "%1" {} {_x} {true} nil objNull uiNamespace createHashMap (if true)'.split(
      / (?![^(]*\))/,
    ),
  );
  const { operand } = fc.letrec((tie) => ({
    operand: fc.oneof(
      { maxDepth: 2 },
      atom,
      fc.array(tie('operand'), { maxLength: 4 }).map((items) => `[${items}]`),
    ),
  }));
  const unary = fc.tuple(fc.constantFrom(...machine.commands.unary.keys()), operand);
  const binary = fc.tuple(operand, fc.constantFrom(...machine.commands.binary.keys()), operand);
  const isValue = (value) =>
    value !== undefined &&
    typeof value !== 'symbol' &&
    (!Array.isArray(value) || Array.from(value).every(isValue));
  fc.assert(
    fc.property(fc.oneof(unary, binary), (words) => {
      machine.budget.renew();
      return isValue(machine.call(compile(words.join(' '))));
    }),
    { seed: 1, numRuns: 30_000 },
  );
  expect(faults.length).toBeGreaterThan(1000);
});
