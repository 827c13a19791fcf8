import { expect, test } from 'vitest';
import { casesOf, machineOf } from '../../test/running.ts';
import { signatureOf } from '../syntax/signatures.ts';
import { LANGUAGE } from './language.ts';

const VALUES = casesOf`
  [1 + 2 * 3 ^ 2, -2 ^ 2, 8 - 2 - 1, 1 + 5 min 2, 7 mod 4, -7 % 4, [1, [2]] # 1 # 0 ^ 3] => [19,4,5,2,3,-3,8]
  [16777216 + 1, 0.1 + 0.2 == 0.3, 1e39, finite 1e39, typeName 1e39] => [1.67772e+07,true,inf,false,"NaN"]
  [0x1F, $1f, .5e1, round 2.5, round -2.5, 1 atan2 0, cos 90] => [31,31,5,3,-2,90,0]
  [linearConversion [0, 10, 15, 0, 1], linearConversion [0, 10, 15, 1, 0, true], linearConversion [1, 1, 5, 2, 3]] => [1.5,0,2]
  [selectMax [1, 5, 2], selectMin [1, -5], isNil {selectMax []}] => [5,-5,true]
  ["a" == "A", "a" isEqualTo "A", "a" in ["A"], "ß" != "s", true == true] => [true,false,false,true,true]
  [objNull == objNull, objNull isEqualTo objNull, objNull isEqualTo grpNull, isNull controlNull] => [false,true,false,true]
  [[1, [2]] isEqualTo [1, [2]], [nil] isEqualTo [nil], {a} isEqualTo {a}, [] isEqualRef []] => [true,false,true,false]
  [false && {1 + "a"}, true || {1 + "a"}, true && {false}, not true or true] => [false,true,false,true]
  [1 isEqualType 1e39, "" isEqualTypeAny [0, ""], [1, ""] isEqualTypeAll 0, [1, ""] isEqualTypeArray [0, ""], [1, 2] isEqualTypeParams [nil]] => [true,true,false,true,true]

  [isNil {nil + 1}, isNil {count nil}, isNil {call missing}, nil call {isNil "_this"}] => [true,true,true,true]
  _a = 1; call {_a = 2; private _a = 3; _b = 4}; [_a, isNil "_b"] => [2,true]
  private _f = {_outer}; call {private _OUTER = 5; call _f} => 5
  private "_a"; call {_a = 1}; private ["_a"]; _a => 1
  5 call {call {_this}} => 5
  A = 1; with uiNamespace do {A = 2}; [a, uiNamespace getVariable "A", missionNamespace getVariable ["b", 7]] => [1,2,7]
  a = 1; b = 2; a = nil; [allVariables missionNamespace, missionNamespace isNil "B"] => [["b"],false]
  f = compileFinal "1"; f = {2}; [call f, isFinal f] => [1,true]
  objNull setVariable ["a", 1]; objNull getVariable ["a", 2] => 2
  [[1, nil, 3] params ["_a", ["_b", 5], "", "_d"], _a, _b, isNil "_d"] => [false,1,5,true]
  7 call {[params ["_a"], _a, param [1, "none"], [[4]] param [0, [], [[]], 1]]} => [true,7,"none",[4]]

  [if true then {1} else {2}, if false then [{1}, {2}], isNil {if false then {1}}] => [1,2,true]
  [call {if true exitWith {1}; 2}, call {if true then {if true exitWith {1}; 2}; 3}] => [1,3]
  [switch "a" do {case "A": {1}; default {2}}, switch 1 do {case 1; case 2: {3}; case 1: {4}}, switch 0 do {}] => [2,3,true]
  switch 2 do {if true then {case 2: {"inner"}}; case 2: {"outer"}} => "inner"
  call {scopeName "Main"; {if (_x > 1) then {_x breakOut "main"}} forEach [1, 2, 3]; 0} => 2
  _n = 0; scopeName "top"; while {true} do {_n = 1; breakTo "top"}; _n => 1
  [try {call {throw 1}; 2} catch {_exception + 10}, try {3} catch {4}, 5 try {if true throw _this} catch {_exception}] => [11,3,5]
  try {try {throw 1} catch {throw 2}} catch {_exception} => 2

  _a = []; for "_i" from 10 to 1 step -4 do {_a pushBack _i}; _a => [10,6,2]
  _a = []; for [{private _i = 0}, {_i < 4}, {_i = _i + 1}] do {if (_i == 1) then {continue}; _a pushBack _i}; [_a, isNil "_i"] => [[0,2,3],true]
  _n = 0; while {true} do {_n = _n + 1}; _n => 10000
  [{if (_x == 2) exitWith {"out"}; _x} forEach [1, 2, 3], {if (_x == 2) then {breakWith 9}} forEach [1, 2]] => ["out",9]
  [1, 2, 3] apply {if (_x == 2) then {continueWith 0}; _x * 2} => [2,0,6]
  _a = []; {_a pushBack [_forEachIndex, _x]} forEachReversed ["a", "b"]; _a => [[1,"b"],[0,"a"]]
  _a = [0, 1, 2, 3]; {_a deleteAt _forEachIndex} forEach _a; _a => [1,3]
  [{_x > 1} count [1, 2, 3], {} count [1], [1, 2, 3] select {_x != 2}, [1, 2] findIf {_x > 1}, [1] findIf {false}] => [2,0,[1,3],1,-1]

  _a = [1]; _b = _a; _c = +_a; _b pushBack 2; [_a, _c, _a + _c, [1, 2, 1, [3]] - [1, [3]]] => [[1,2],[1],[1,2,1],[2]]
  _f = {[]}; (call _f) pushBack 1; call _f => []
  _a = [0, 1, 2]; [_a select 0.5, _a select 0.6, _a select -1, _a select true, _a select 3, _a select [1], _a select [1, 9], _a select [4, 1]] => [0,1,2,1,any,[1,2],[1,2],[]]
  _a = []; _a set [2, 1]; _a set [-1, 5]; _a => [any,any,5]
  _a = [1, 2, 3, 4]; [_a deleteAt -1, _a deleteAt 0, _a deleteAt [-1, 0], _a] => [any,1,[4,2],[3]]
  _a = [1, 2]; _a insert [-2, [7, 1, 7], true]; _a insert [0, [0]]; _a append _a; _a deleteRange [1, 2]; _a => [0,2,0,1,7,2]
  _a = [1]; _a resize [3, []]; (_a # 1) pushBack 0; [_a pushBackUnique [0], _a pushBackUnique 2, _a] => [-1,3,[1,[0],[],2]]
  _a = [[2, "a"], [1, "b"], [1, "a"]]; _a sort true; _b = [9, 10]; _b sort false; reverse _b; [_a, _b] => [[[1,"a"],[1,"b"],[2,"a"]],[9,10]]
  [[3, 1, 3, nil, 2] arrayIntersect [2, 3], flatten [1, [[2], []]], [1, 2] findAny [2], [[1]] find [1]] => [[3,2],[1,2],1,0]

  _m = createHashMapFromArray [["a", 1], [[1], 2]]; [_m get "A", _m get [1], _m set ["a", 3], _m set ["a", 4, true], _m deleteAt "a", count _m, [1] in _m] => [any,2,true,true,3,1,true]
  _m = ["a"] createHashMapFromArray [1]; _m merge createHashMapFromArray [["a", 2], ["b", 2]]; _m insert [["c", 3]]; [_m, keys _m, toArray _m] => [[["a",1],["b",2],["c",3]],["a","b","c"],[["a","b","c"],[1,2,3]]]
  _m = createHashMap; [_m getOrDefault ["a", 1], _m getOrDefault ["b", 2, true], _m getOrDefaultCall ["c", {_this # 0}], _m apply {[_x, _y]}] => [1,2,"c",[["b",2]]]
  _k = [1000001]; _m = createHashMap; _m set [_k, 1]; _k pushBack 2; [_m get [1000001], _m get [1000002], _m isEqualTo +_m] => [1,any,true]
  [hashValue [1] == hashValue [1], hashValue 1 == hashValue "1", count hashValue 0] => [true,false,11]

  format ["%1|%2|%3|%4|%9|100%%", "a", ["b"], nil, 1 / 3] => "a|[""b""]|any|0.333333||100%"
  [str 'it''s', 2.5 toFixed 2, [1, "a"] joinString "-", parseNumber " 1.5x", parseNumber "Infinity", toString {a}] => ["""it's""","2.50","1-a",1.5,0,"a"]
  toFixed 2; _a = str [1]; toFixed -1; _a + str 1 => "[1.00]1"
  ["a,,b;c" splitString ",;", "ab" splitString "", trim "  a ", "xax" trim ["x", 1], reverse "abc"] => [["a","b","c"],["a","b"],"a","ax","cba"]
  ["abcd" select [1, 2], "abab" find ["b", 2], "b" in "abc", "ac" insert [1, "b"], "a" insert [-1, "b"]] => ["bc",3,true,"abc","ab"]
  [count "é", "éa" find "a", "éa" select [2], toArray "é", toString [233, 0, 65], forceUnicode 1, count "é", count "é"] => [2,2,"a",[233],"é",any,1,2]
  [toUpper "éß", toUpperANSI "éa", toLowerANSI "ÉA"] => ["Éß","éA","Éa"]
  [str parseText "<t color='#f00'>a &amp; b</t>", str composeText ["<", text ">"], str formatText ["<%1", 2], typeName lineBreak] => ["a & b","<>","<2","TEXT"]
  parseSimpleArray "[1, -2e1, 'a', [true, nil]]" => [1,-20,"a",[true,any]]

  [[1, 2] vectorAdd [1, 1, 1], [1, 2] vectorMultiply 2, [1, 2, 3] vectorMultiply [2, 2], [1, 0, 0] vectorCrossProduct [0, 1, 0]] => [[2,3,1],[2,4,0],[2,4,3],[0,0,1]]
  [vectorMagnitude [3, 4], vectorNormalized [0, 0, 0], [1, 1, 0] vectorFromTo [1, 5, 0], [1, 2, 3] vectorDotProduct [1, 1, 1]] => [5,[0,0,0],[0,1,0],6]
  [[[1, 2], [3, 4]] matrixMultiply [[1], [1]], matrixTranspose [[1, 2]], [[1, 2]] matrixMultiply [[1]]] => [[[3],[7]],[[1],[2]],[]]
  [7 random 10 == (7.9 random 10), selectRandom [4], ["a", "b"] selectRandomWeighted [0, 1], isNil {selectRandom []}] => [true,4,"b",true]

  ["Abc" regexMatch "a.c", "Abc" regexMatch "a.c/", "abcd" regexMatch "a.c"] => [true,false,false]
  ["a1b2" regexReplace ["([a-z])(\d)", "$2$1$$"], "aa" regexReplace ["a/i", "[$&]"], "xab" regexFind ["(a)b"]] => ["1a$2b$","[a]a",[[["ab",1],["a",1]]]]
  "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!" regexMatch "(a+)+" => false

  [getPos 1, player, 1 setDamage 2] => ["getPos gives Unknown","player gives Object","setDamage gives Nothing"]
`;

test.each(VALUES)('%s', (code, expected) => {
  const { run, faults } = machineOf();
  expect([run(code), faults]).toEqual([expected, []]);
});

test.each(casesOf`
  a = 1; 1 + "a"; a = 2 => Expected a number, but found a value of type string
  a = 1; [1] select 2; a = 2 => Index 2 lies outside an array of 1
  a = 1; [] == []; a = 2 => Expected a value that
  a = 1; if 1 then {}; a = 2 => Expected true or false
  a = 1; throw "x"; a = 2 => Nothing catches the exception x
  a = 1; break; a = 2 => belongs inside a loop
  a = 1; breakOut "none"; a = 2 => No scope round this one
  a = 1; sleep 1; a = 2 => Only a scheduled script can wait
  a = 1; params ["b"]; a = 2 => no local variable
  a = 1; _b = []; _b pushBack _b; a = 2 => cannot hold itself
  a = 1; createHashMap set [objNull, 1]; a = 2 => Expected a key
  a = 1; (compileFinal createHashMap) set [1, 1]; a = 2 => is final
  a = 1; "a" regexMatch "(?=a)"; a = 2 => look-arounds
`)('ends at the fault in %s', (code, message) => {
  const { run, faults } = machineOf();
  run(code);
  expect([faults, run('a')]).toEqual([[expect.stringContaining(message)], '1']);
});

test.each(casesOf`
  1 / 0 + 5 => 5 => division by zero
  ["a"] params [["_n", 3, [0]]]; _n => 3 => is STRING, and should be SCALAR
  [[1]] param [0, [], [], [2, 3]] => [] => has 1 elements, and should have 2 or 3
  parseSimpleArray "[a = 1]" => [] => takes an array of
  call compile "1 +"; 2 => 2 => Expected a value
`)('reports %s, and goes on', (code, value, message) => {
  const { run, faults } = machineOf();
  expect([run(code), faults]).toEqual([value, [expect.stringContaining(message)]]);
});

test('every command has the form that the game gives it', () => {
  const tables = [LANGUAGE.nullary, LANGUAGE.unary, LANGUAGE.binary];
  const strangers = tables.flatMap((table, operands) =>
    [...table.keys()].filter((name) => !signatureOf(name)?.[operands]),
  );
  expect(strangers).toEqual([]);
});

test('random numbers repeat from run to run, and fill their range', () => {
  const draw = () =>
    JSON.parse(machineOf().run('_a = []; for "_i" from 1 to 2000 do {_a pushBack random 10}; _a'));
  const numbers = draw();
  expect(draw()).toEqual(numbers);
  for (let digit = 0; digit < 10; digit++) {
    expect(Math.abs(numbers.filter((number) => Math.floor(number) === digit).length - 200)).toBeLessThan(50);
  }
});
