import { expect, it } from 'vitest';
import { modOf, runIn } from '../../test/running.ts';

const mod = modOf({
  'config.cpp':
    'class CfgVehicles { class Jet { sum = "1 + 2"; list[] = {1, "a"}; class Turrets { class Rear { isCopilot = 1; }; }; }; };',
});
const run = runIn(mod, { vehicle: 'Jet', set: { turretYaw: 30, heading: 45 } });

it.each([
  ['[call CBA_fnc_getFov select 1, 1.5 call CBA_fnc_getFov select 1]', '[1,2]'],
  [
    '[[5, 3], [-0.0004, 1, 3], [1234567.5, 1, 0, true], [-2.25, 2, 1]] apply { _x call CBA_fnc_formatNumber }',
    '["005","0.000","1,234,568","-02.3"]',
  ],
  [
    '[3725 call CBA_fnc_formatElapsedTime, [65.5, "M:SS.mmm"] call CBA_fnc_formatElapsedTime]',
    '["1:02:05","1:05.500"]',
  ],
  [
    '[912 call CBA_fnc_simplifyAngle180, -10 call CBA_fnc_simplifyAngle, [1, 0] call CBA_fnc_vectDir]',
    '[-168,350,90]',
  ],
  ['([2, 30, 10] call CBA_fnc_polar2vect) call CBA_fnc_vect2Polar', '[2,30,10]'],
  ['[["a,b,", ","] call CBA_fnc_split, ["aXa", "a", "$&"] call CBA_fnc_replace]', '[["a","b",""],"$&X$&"]'],
  [
    'private _hash = [[["a", 1]], 0] call CBA_fnc_hashCreate; [_hash, "a", 0] call CBA_fnc_hashSet; [[_hash, "b"] call CBA_fnc_hashGet, [_hash] call CBA_fnc_hashSize]',
    '[0,0]',
  ],
  [
    'private _space = call CBA_fnc_createNamespace; _space setVariable ["A", 1]; [_space getVariable "a", isNull _space]',
    '[1,false]',
  ],
  [
    '[[vehicle player, [0]] call CBA_fnc_turretDir select 0, [vehicle player, [0], true] call CBA_fnc_turretDir select 0]',
    '[75,30]',
  ],
  [
    '[configName (["Jet", [0]] call CBA_fnc_getTurret), vehicle player call ace_common_fnc_getTurretCopilot]',
    '["Rear",[0]]',
  ],
  [
    'private _id = ["e", { seen = [_this, _thisArgs] }, 7] call CBA_fnc_addEventHandlerArgs; ["E", 1, player] call CBA_fnc_targetEvent; ["e", _id] call CBA_fnc_removeEventHandler; ["e", 2] call CBA_fnc_globalEvent; seen',
    '[1,7]',
  ],
  ['["Jet", "init", { met = _this }, true, [], true] call CBA_fnc_addClassEventHandler; met', '[Jet]'],
  [
    '[[5, 0, 1] call BIS_fnc_clamp, [0, 10, 0.25] call BIS_fnc_lerp, [1.256, 2] call BIS_fnc_cutDecimals, [6, 3] call BIS_fnc_bitwiseAND]',
    '[1,2.5,1.26,2]',
  ],
  [
    '[[[1, 0, 5], 90] call BIS_fnc_rotateVector2D, [[0, 1, 0], 90, 0] call BIS_fnc_rotateVector3D] apply { _x apply { round _x } }',
    '[[0,1,5],[0,0,1]]',
  ],
  ['[[1, 3, 2, 9], [5], { _x }, "DESCEND", { _x < _input0 }] call BIS_fnc_sortBy', '[3,2,1]'],
  [
    '[3725 call BIS_fnc_secondsToString, [3725.5, "MM:SS.MS"] call BIS_fnc_secondsToString, [6.1, "HH:MM"] call BIS_fnc_timeToString]',
    '["01:02:05","62:05.500","06:06"]',
  ],
  [
    '[[1, 0.5, 0] call BIS_fnc_colorRGBtoHTML, [1, 0, 0, 0] call BIS_fnc_colorRGBAtoHTML, ["B", "abc"] call BIS_fnc_inString, ["abcdef", 1, -2] call BIS_fnc_trimString]',
    '["#FF8000","#00FF0000",true,"bcd"]',
  ],
  [
    '[["CfgVehicles", "Jet", "list"] call BIS_fnc_getCfgData, (configOf vehicle player >> "sum") call BIS_fnc_parseNumber, ["CfgVehicles"] call BIS_fnc_getCfgSubClasses]',
    '[[1,"a"],3,["Jet"]]',
  ],
  [
    '[[getPos player] call ace_common_fnc_getMapGridFromPos, "142163" call ace_common_fnc_getMapPosFromGrid, ACE_player == player]',
    '[["14200","16300"],[14250,16350,0],true]',
  ],
  [
    '[toJSON fromJSON "{""a"":[1.1,null]}", dateToNumber [2035, 1, 2, 0, 0] * 365, numberToDate [2035, 0.5]]',
    '["{""a"":[1.1,null]}",1,[2035,7,2,12,0]]',
  ],
])('%s', (code, expected) => {
  expect([run.evaluate(code), ...run.faults, ...run.guesses]).toEqual([expected]);
});
