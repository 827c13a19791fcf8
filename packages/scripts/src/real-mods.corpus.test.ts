import { once } from '@boresight/base';
import { expect, it } from 'vitest';
import { AT_REST, openCheckout, placed, runIn, withCheckouts } from '../test/running.ts';

/** `{ u1: 4, t10: '1043' }` as a state. */
const slots = (short) =>
  Object.fromEntries(
    Object.entries(short).map(([key, value]) => [key.replace('u', 'user').replace(/^t/, 'userText'), value]),
  );

const press = (buttons: string, screen = 'lmpd') =>
  buttons
    .split(' ')
    .map((button) => `[vehicle player, "${screen}", "${button}"] call fza_mpd_fnc_handleControl; sleep 0.1;`)
    .join('');

withCheckouts('the AH-64D of 2024', ['ah-64d-2024'], () => {
  const workspace = once(() => openCheckout('ah-64d-2024/@AH-64D Apache Longbow'));
  const fly = (setup: string, more = {}) =>
    runIn(workspace(), { vehicle: 'fza_ah64d_b2e', set: AT_REST, setup, ...more });
  const HELD = '["fza_systems_acBusOn", true] call boresight_fnc_hold; sleep 0.1;';
  const APU = `params ["_heli"];
    [_heli] call fza_systems_fnc_interactBattSwitch; [_heli] call fza_systems_fnc_interactAPUButton;
    waitUntil { getUserMFDValue _heli select 1 != 0 };`;
  const TANKS = `for "_pylon" from 1 to 16 do {
    vehicle player setPylonLoadout [_pylon, ["", "fza_230gal_auxTank"] select (_pylon % 4 == 1), true] };`;
  const lever = (position: string) =>
    `{ [vehicle player, _x, "${position}"] call fza_sfmplus_fnc_interactPowerLever } forEach [0, 1];`;
  const IDLE = `{ [vehicle player, _x] call fza_sfmplus_fnc_interactStartSwitch } forEach [0, 1]; sleep 8; ${lever('IDLE')} sleep 40;`;
  const FLY = `${IDLE} ${lever('FLY')} sleep 30;`;
  const ENGINES_OFF = {
    t10: '1043',
    t11: '1474',
    t12: '2517',
    t13: '9:99',
    t14: '0',
    t15: '0',
    t16: '0',
    t17: '663',
    t18: '9:99',
    t19: '3180',
  };

  it('keeps its screens dark while it is cold', () => {
    const { user1 = 0, user2 = 0 } = fly('').stateAt(5);
    expect([user1, user2]).toEqual([0, 0]);
  });

  it('wakes on the APU, after about ten seconds', () => {
    const run = fly(`${APU} woke = time`);
    expect(run.stateAt(0)).toMatchObject(slots({ u1: 5, u2: 9 }));
    expect(Number(run.evaluate('woke'))).toBeGreaterThan(5);
    expect(run.stateAt(5)).toMatchObject(
      slots({ t0: expect.stringMatching(/APU ON *$/), t27: '3000', t28: '3000', t29: '3000' }),
    );
  });

  it('wakes while the bus is held, and not when it is set once', () => {
    expect(fly(HELD).stateAt(0)).toMatchObject(slots({ u1: 5, u2: 9 }));
    expect(fly('vehicle player setVariable ["fza_systems_acBusOn", true]').stateAt(1).user1).toBe(0);
  });

  it('follows its buttons', () => {
    const noted = 'b1 b4 t2 ac wpn tsd fcr'
      .split(' ')
      .map((button) => `${press(button)} pages pushBack (getUserMFDValue vehicle player select 1);`);
    expect(fly(`pages = []; ${HELD} ${noted.join('')}`).evaluate('pages')).toBe('[1,4,2,5,6,7,10]');
  });

  it('fills the fuel page, on either screen', () => {
    expect(fly(HELD + press('b1 b4')).stateAt(0)).toMatchObject(slots({ ...ENGINES_OFF, u10: 1, u11: 0 }));
    expect(fly(HELD + press('b1 b4 l2')).stateAt(0).user11).toBe(1);
    const shifted = Object.entries(ENGINES_OFF).map(([key, text]) => [key.replace('t1', 't3'), text]);
    expect(fly(HELD + press('b1 b4', 'rmpd')).stateAt(0)).toMatchObject(
      slots({ ...Object.fromEntries(shifted), u2: 4, u30: 1 }),
    );
  });

  it('reads the fuel and the pylons', () => {
    const half = fly(HELD + press('b1 b4'), { set: { ...AT_REST, fuel: 0.5 } });
    expect(half.stateAt(0)).toMatchObject(
      slots({ t10: '795', t11: '795', t12: '1590', t17: '0', t19: '1590' }),
    );
    expect(fly(TANKS + APU + press('b1 b4')).stateAt(0).userText19).toBe('9344');
  });

  it('burns fuel at idle', () => {
    const state = fly(TANKS + APU + press('b1 b4') + IDLE).stateAt(0);
    expect(state).toMatchObject(slots({ t14: '135', t15: '135', t16: '269', t13: '9:21', t18: '9:59' }));
  });

  it.each([1 / 30, 0.1, 0.5])(
    'shows the ten numbers of the capture from the game, at ticks of %f s',
    (tickSeconds) => {
      const run = fly(TANKS + APU + press('b1 b4') + FLY, { tickSeconds });
      const captured = {
        t10: '1043',
        t11: '1474',
        t12: '2517',
        t13: '4:20',
        t14: '291',
        t15: '291',
        t16: '582',
        t17: '663',
        t18: '9:59',
      };
      expect(run.stateAt(0)).toMatchObject(slots({ ...captured, t19: '9332' }));
      if (tickSeconds === 0.1) expect(run.stateAt(42)).toMatchObject(slots({ ...captured, t19: '9323' }));
      expect(placed(run.faults)).toEqual([]);
    },
  );

  it('fills the engine page, and owns up to the rotor speed', () => {
    const run = fly(APU + FLY);
    const engines = {
      t10: '18',
      t11: '18',
      t12: '520',
      t13: '520',
      t14: '101',
      t15: '101',
      t17: '83.4',
      t18: '83.4',
      t19: '63',
    };
    expect(run.stateAt(0)).toMatchObject(slots({ u1: 5, ...engines }));
    expect(placed(run.guesses)).toContainEqual(
      expect.stringMatching(/fn_getRtrRPM.sqf:25 The animation "mainRotorRPM"/),
    );
  });

  it('runs all 17 pages without a fault, and names the four functions that it lacks', () => {
    const run = fly(`${HELD} pages = [];
      { [vehicle player, 0, configName _x] call fza_mpd_fnc_setCurrentPage; sleep 0.5; pages pushBackUnique (getUserMFDValue vehicle player select 1) }
      forEach ("getNumber (_x >> 'index') > 0" configClasses (configOf vehicle player >> "FzaMpdPages")); pages sort true`);
    expect(run.evaluate('pages')).toBe(`[${Array.from({ length: 17 }, (_, at) => at + 1)}]`);
    expect(placed(run.faults)).toEqual([]);
    const lacked = run.guesses
      .filter(({ code }) => code === 'undefined-function')
      .map(({ message }) => /fza_\w+/.exec(message)[0]);
    expect(lacked.sort()).toEqual([
      'fza_fnc_fireHandleRearm',
      'fza_fnc_targetingSensorUpdate',
      'fza_ihadss_fnc_init',
      'fza_sfmplus_fnc_eventGetIn',
    ]);
  });
});

withCheckouts('the later AH-64D', ['ah-64d', 'hatchet'], () => {
  it('fills the fuel page, on top of a cockpit framework', () => {
    const run = runIn(openCheckout('ah-64d', ['hatchet']), {
      vehicle: 'fza_ah64d_b1',
      set: AT_REST,
      holds: { fza_systems_acBusOn: 'true' },
      setup: '[_this select 0, 0, "fuel"] call fza_mpd_fnc_setCurrentPage',
    });
    const texts = '1040 1470 2520 9:99 0 0 0 660 9:99 3180'
      .split(' ')
      .map((text, at) => [`t${20 + at}`, text]);
    expect(run.stateAt(0)).toMatchObject(slots({ u1: 4, u2: 9, ...Object.fromEntries(texts) }));
    expect(placed(run.faults)).toEqual([]);
  });
});

withCheckouts("AFL's status monitor", ['afl'], () => {
  const workspace = once(() => openCheckout('afl'));
  const [BLUE, YELLOW, RED] = ['0.35,0.76,1,1', '1,0.82,0.25,1', '1,0.35,0.47,1'];
  const SQUAD =
    '[[100, 130], [100.5, 80], [5, 60], [5, 130.5], [5, 0], [5, 59.9], [5, 70], [5, 70], [5, 70]]';
  const show = (first = '', item = 'AFL_StatusMonitor', squad = SQUAD) =>
    runIn(workspace(), {
      setup: `${first}; player addItem "${item}";
        { ["Member", _x select 0, [["ace_medical_heartRate", _x select 1]]] call boresight_fnc_addSquadMember } forEach ${squad};
        call afl_statusmonitor_fnc_showMonitor`,
    });
  const SWITCHED = [
    'Heart',
    'Cross',
    'CrossPR',
    'Distance',
    'RangeBars',
    'RangeBarsCross',
    'RangeBarsOutline',
    'PR',
  ];

  function rowsOf(state) {
    const rows = Object.keys(state)
      .filter((key) => key.endsWith('.created'))
      .map((key) => key.replace('.created', ''));
    return rows.map((row) => [
      state[`${row}/Controls/PR.text`],
      state[`${row}/Controls/Pill.colorText`],
      SWITCHED.filter((name) => state[`${row}/Controls/${name}.show`]).join(' '),
      Number(state[`${row}.y`].toFixed(3)),
    ]);
  }

  it('makes a row for each of eight members, again and again', () => {
    const run = show();
    const expected = [
      ['80', BLUE, 'Heart PR', 0.386],
      ['130', BLUE, 'Heart PR', 0.332],
      ['0', RED, 'Cross', 0.278],
      ['60', BLUE, 'Heart PR', 0.224],
      ['130', YELLOW, 'Heart PR', 0.17],
      ['0', RED, 'CrossPR PR', 0.116],
      ['59', YELLOW, 'Heart PR', 0.062],
      ['70', BLUE, 'Heart PR', 0.008],
    ];
    expect(rowsOf(run.stateAt(0))).toEqual(expected);
    expect(rowsOf(run.stateAt(6))).toEqual(expected);
    expect(run.evaluate('afl_statusmonitor_monitorItems')).toBe(
      '[["AFL_StatusMonitor",1],["AFL_StatusMonitorLite",2]]',
    );
    expect(placed(run.faults)).toEqual([]);
  });

  it('heeds its settings', () => {
    const turnOn = (name) =>
      show(`["afl_statusmonitor_${name}", true] call boresight_fnc_setSetting`).stateAt(0);
    expect(rowsOf(turnOn('showOOR'))[2].slice(1, 3)).toEqual([
      '0.3,0.3,0.3,1',
      'RangeBars RangeBarsCross RangeBarsOutline',
    ]);
    expect(rowsOf(turnOn('showCross'))[5][2]).toBe('Cross');
  });

  it('shows distances with the lighter item', () => {
    const [text, , shown] = rowsOf(show('', 'AFL_StatusMonitorLite', '[[20, 80]]').stateAt(0))[1];
    expect([text, shown]).toEqual(['20m', 'Distance PR']);
  });

  it('closes when the item goes', () => {
    const run = show();
    expect(run.open).toEqual(['afl_statusmonitor_RscStatusMonitor']);
    run.evaluate('player removeItem "AFL_StatusMonitor"');
    run.advanceTo(5.2);
    expect(run.open).toEqual([]);
  });
});

withCheckouts("uksf's F-35", ['uksf-air'], () => {
  it('turns its pylons into user values, with no set-up', () => {
    const state = runIn(openCheckout('uksf-air'), { vehicle: 'uksf_air_f35_raf' }).stateAt(0);
    expect(Array.from({ length: 11 }, (_, at) => state[`user${at + 1}`])).toEqual([
      1,
      2,
      4,
      2,
      8,
      8,
      2,
      4,
      2,
      1,
      undefined,
    ]);
  });
});
