import { evaluateSqf, LANGUAGE, quoteSqf } from '@boresight/sqf';
import { expect, test } from 'vitest';
import { configFromText } from '../testing.ts';
import { configCommands } from './config-commands.ts';

const root = configFromText(`enum { TWO = 2 };
  class Base { speed = 1.5; name = "base"; class Inner {}; };
  class Jet: Base { speed = "TWO / 8"; wide = "safeZoneW * 2"; word = "two words"; on = "true"; list[] = {1, {"a"}}; class Own {}; };
  class Absent;
  loop = "getNumber (configFile >> 'loop')";`);

function run(code, onAbsent?) {
  const commands = LANGUAGE.with(configCommands(root, onAbsent), { nullary: { safeZoneW: () => 3 } });
  const result = evaluateSqf(`_jet = configFile >> "jet"; ${code}`, { commands });
  return result.ok ? quoteSqf(result.value) : result.message;
}

test.each([
  ['["speed", "wide", "word", "on", "list", "none"] apply {getNumber (_jet >> _x)}', '[0.25,6,0,1,0,0]'],
  ['["name", "list", "none"] apply {getText (_jet / _x)}', '["base","",""]'],
  ['["list", "name"] apply {getArray (_jet >> _x)}', '[[1,["a"]],[]]'],
  [
    '[isClass _jet, isText (_jet >> "speed"), isNumber (_jet >> "speed"), isArray (_jet >> "list")]',
    '[true,true,false,true]',
  ],
  ['[configName _jet, configName inheritsFrom _jet, configName (_jet >> "a" >> "b")]', '["Jet","Base",""]'],
  [
    '[isNull (_jet >> "none"), (_jet >> "none") isEqualTo configNull, _jet == (configFile >> "JET")]',
    '[true,true,true]',
  ],
  ['[count _jet, configName (_jet select 1), str (_jet >> "Own")]', '[6,"wide","bin\\config.bin/Jet/Own"]'],
  ['"true" configClasses configFile apply {configName _x}', '["Base","Jet"]'],
  ['configProperties [_jet, "isClass _x"] apply {configName _x}', '["Own","Inner"]'],
  ['[count configProperties [_jet], count configProperties [_jet, "true", false]]', '[8,6]'],
  ['configHierarchy (_jet >> "Own") apply {configName _x}', '["bin\\config.bin","Jet","Own"]'],
  ['6 / 4', '1.5'],
])('%s', (code, printed) => {
  expect(run(code)).toBe(printed);
});

test('stops a number that reads itself', () => {
  expect(run('getNumber (configFile >> "loop")')).toContain('limit');
});

test('tells of a value that is read and is not there', () => {
  const absent = [];
  run('isText (_jet >> "a"); getText (_jet >> "b" >> "c")', (entry) => absent.push(entry));
  expect(absent.map(({ names, nearestClass }) => [names, nearestClass.name])).toEqual([
    [['Jet', 'b', 'c'], 'Jet'],
  ]);
});
