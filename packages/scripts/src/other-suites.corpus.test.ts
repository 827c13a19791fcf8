// Other people's test suites, run from their checkouts. Each failure is listed here with its reason.
import { readdirSync } from 'node:fs';
import { once } from '@boresight/base';
import { LANGUAGE, parseSqf } from '@boresight/sqf';
import { expect, it } from 'vitest';
import { checkout } from '../../../testing/test-data.ts';
import { openCheckout, runIn, withCheckouts } from '../test/running.ts';

withCheckouts("SQF-VM's assertions", ['sqfvm'], () => {
  /** By file, the assertions' places in it. */
  const FAILING = {
    // Since 2.20 `%%` gives a percent sign. A lone one is kept too, so that no text of the user's is lost.
    'format.sqf': [1, 4, 5, 15],
    // `str` of a `switch` in the making, and of `lineBreak`. The wiki says nothing of either.
    'misc.sqf': [23],
    'text.sqf': [3],
    // The wiki has a half round down, and since 2.14 `select [1]` gives the rest. So does a negative length here.
    'select.sqf': [3, 23, 26, 27],
    // A condition that gives nil ends the loop, as nil skips any other command.
    'while.sqf': [3],
  };
  const CHECKS = {
    assert: 'true',
    assertTrue: 'got isEqualTo true',
    assertFalse: 'got isEqualTo false',
    assertEqual: 'got isEqualTo (entry select 2)',
  };
  const workspace = once(() => openCheckout('sqfvm/tests'));

  /** A file is a list of `[mode, code, expected]`, in which a `setup` wraps those that follow. */
  function outcomesOf(file: string): (boolean | undefined)[] {
    const run = runIn(workspace());
    run.evaluate(
      `suite = call compile preprocessFileLineNumbers "\\tests\\sqf\\${file}"; wrap = { call _this }`,
    );
    return Array.from({ length: Number(run.evaluate('count suite')) }, (_, at) => {
      run.evaluate(
        `entry = suite select ${at}; code = entry select 1; if (code isEqualType []) then { code = code select 1 }`,
      );
      const mode = JSON.parse(run.evaluate('entry select 0'));
      if (mode === 'setup') return void run.evaluate('wrap = code');
      const faults = run.faults.length;
      run.evaluate('ended = false; got = nil; { got = call code; ended = true } call wrap');
      const hasEnded = run.evaluate('ended') === 'true';
      if (mode.startsWith('assertExcept')) return !hasEnded || run.faults.length > faults;
      return hasEnded && run.evaluate(CHECKS[mode] ?? 'isNil "got"') === 'true';
    });
  }

  it('pass, but for the listed ones', () => {
    // That file uses a command of SQF-VM's own, and so does not parse.
    const files = readdirSync(checkout('sqfvm/tests/sqf')).filter(
      (name) => /\.sqf$/.test(name) && name !== 'namespace.sqf',
    );
    const outcomes = files.map((file) => [file, outcomesOf(file)] as const);
    const failing = outcomes.map(([file, all]) => [
      file,
      all.flatMap((passed, at) => (passed === false ? at + 1 : [])),
    ]);
    expect(Object.fromEntries(failing.filter(([, places]) => places.length > 0))).toEqual(FAILING);
    expect(outcomes.flatMap(([, all]) => all).filter(Boolean)).toHaveLength(600);
  });
});

withCheckouts("CBA's assertions", ['cba'], () => {
  /** By file, how many fail. */
  const FAILING = {
    // These read the game's own weapons and items, which are not loaded.
    'common\\test_config.sqf': 9,
    'common\\test_inventory.sqf': 36,
    'jr\\test_compatibleItems.inc.sqf': 1,
    // These look into what CBA's own start-up makes for several machines. Ours has one.
    'events\\test_globalEventJIP.sqf': 2,
    'network\\test_network.sqf': 1,
    // The game's preprocessor drops the space that starts a line, and ours keeps it.
    'settings\\test_parse.sqf': 1,
  };
  /** The settings files are data for another test, and the last needs the game's editor. */
  const LEFT_OUT = /test_settings_|test_preload/;
  /** What CBA's own start-up would have done, and what only the game knows. */
  const SETUP = String.raw`
    ["supportInfo", ["u:allVariables OBJECT", "u:allVariables LOCATION"]] call boresight_fnc_supply;
    call compileScript ["\x\cba\addons\pid\XEH_preInit.sqf"];
    cba_settings_fnc_parse = compileScript ["\x\cba\addons\settings\fnc_parse.sqf"];
    cba_common_isModLoadedCache = createHashMap;`;
  const workspace = once(() => openCheckout('cba'));

  function resultsWith(preinit: string) {
    const files = workspace()
      .scripts.all()
      .filter(({ gamePath }) => /\\test_[\w.]+$/.test(gamePath) && !LEFT_OUT.test(gamePath));
    const results = files.map(({ gamePath }) => {
      const { log } = runIn(workspace(), { preinit, setup: `${SETUP} call compileScript ["\\${gamePath}"]` });
      const count = (words: string) => log.filter(({ text }) => text.includes(words)).length;
      return { file: gamePath.split('addons\\')[1], passed: count('Test OK'), failed: count('Test FAIL') };
    });
    return {
      passed: results.reduce((sum, { passed }) => sum + passed, 0),
      failing: Object.fromEntries(
        results.filter(({ failed }) => failed > 0).map(({ file, failed }) => [file, failed]),
      ),
    };
  }

  it("pass with CBA's own functions, but for the listed ones", () => {
    // `splitString` keeps a character whole here. The game cuts it into bytes, on which one function counts.
    expect(resultsWith('')).toEqual({ passed: 568, failing: { ...FAILING, 'strings\\test_strings.sqf': 1 } });
  });

  it('pass as well with our stand-ins, wherever we have one', () => {
    const keepOurs = `{ [missionNamespace, _x, missionNamespace getVariable _x] call boresight_fnc_hold }
      forEach (allVariables missionNamespace select { _x find "cba_fnc_" == 0 })`;
    expect(resultsWith(keepOurs)).toEqual({ passed: 569, failing: FAILING });
  });
});

const MODS = ['afl', 'ah-64d', 'ah-64d-2024/@AH-64D Apache Longbow', 'cba', 'hatchet', 'uksf-air'];

withCheckouts('every script of the real mods', MODS, () => {
  /** These are only included, by a script that has their macros. */
  const PARTS = /\.inc\.sqf$/;

  it.each(MODS)('%s parses', (mod) => {
    const { scripts } = openCheckout(mod);
    const files = scripts.all().filter(({ file }) => !PARTS.test(file));
    const refused = files.flatMap((file) => {
      const { text, source } = scripts.expand(file);
      try {
        return parseSqf(text, source, LANGUAGE) && [];
      } catch ({ message }) {
        return `${file.gamePath}: ${message}`;
      }
    });
    expect(files.length).toBeGreaterThan(20);
    expect(refused).toEqual([]);
  });
});
