import { define, defineUnlessSet, type Macros } from './header.ts';

const COUNTS = [1, 2, 3, 4, 5, 6, 7, 8, 9];

const itemsOf = (count: number): string[] => [...'abcdefghi'].slice(0, count);

/** `NAME_1` to `NAME_9`, each of which takes so many items after the parameters in `first`. */
const family = (name: string, first: string[], body: (items: string[]) => string): Macros =>
  Object.fromEntries(
    COUNTS.map((count) => [`${name}_${count}(${[...first, ...itemsOf(count)]})`, body(itemsOf(count))]),
  );

const logged = (level: string, text: string): string =>
  `diag_log text ('${level}: ' + format ['%1', ${text}])`;

const logging = (name: string, level: string): Macros => ({
  [`${name}(message)`]: logged(level, 'message'),
  ...family(name, ['message'], (items) => logged(level, `format [message, ${items}]`)),
});

const quotedNames = (items: string[]): string => `params [${items.map((item) => `#${item}`)}]`;

const TYPES = {
  ARRAY: '[]',
  BOOL: 'true',
  BOOLEAN: 'true',
  CODE: '{}',
  FUNCTION: '{}',
  CONFIG: 'configNull',
  CONTROL: 'controlNull',
  DISPLAY: 'displayNull',
  GROUP: 'grpNull',
  OBJECT: 'objNull',
  SCALAR: '0',
  NUMBER: '0',
  SIDE: 'west',
  STRING: "''",
};

const compiling = (folder: string, name: string): string =>
  `[QPATHTOF(${folder}DOUBLES(fnc,name).sqf), ${name}] call CBA_fnc_compileFunction`;

/** The macros of CBA that scripts use. Tracing is off, as it is in a release. */
export const cbaScriptMacros = (): string =>
  defineUnlessSet({ COMPONENT_F: 'COMPONENT' }) +
  define({
    QADDON: 'QUOTE(ADDON)',
    'PREP(name)': compiling('', 'QFUNC(name)'),
    'PREPMAIN(name)': compiling('', 'QFUNCMAIN(name)'),
    'SCRIPT(name)': '',
    'LOG(message)': '',
    ...family('LOG', ['message'], () => ''),
    ...family('TRACE', ['message'], () => ''),
    ...logging('INFO', 'INFO'),
    ...logging('WARNING', 'WARNING'),
    ...logging('ERROR', 'ERROR'),
    ...logging('ERROR_MSG', 'ERROR'),
    'ERROR_WITH_TITLE(title,message)': logged('ERROR', 'message'),
    ...family('PARAMS', [], quotedNames),
    ...family('EXPLODE', ['list'], (items) =>
      items.map((item, at) => `${item} = (list) param [${at}]`).join('; '),
    ),
    'DEFAULT_PARAM(index,name,fallback)': 'private name = param [index, fallback]',
    'INC(name)': 'name = (name) + 1',
    'DEC(name)': 'name = (name) - 1',
    'ADD(name,amount)': 'name = (name) + (amount)',
    'SUB(name,amount)': 'name = (name) - (amount)',
    'REM(list,item)': 'list = (list) - [item]',
    'PUSH(list,item)': '(list) pushBack (item)',
    'MAP(list,code)': 'list = (list) apply code',
    'FILTER(list,code)': 'list = (list) select code',
    'UNIQUE(list)': 'list = (list) arrayIntersect (list)',
    'ISNILS(name,fallback)': 'if (isNil #name) then { name = fallback }',
    'ISNIL(name,fallback)': 'if (isNil QGVAR(name)) then { GVAR(name) = fallback }',
    'RETDEF(name,fallback)': '(if (isNil {name}) then {fallback} else {name})',
    'RETNIL(name)': 'RETDEF(name,nil)',
    'FILE_EXISTS(path)': '(fileExists (path))',
    ...Object.fromEntries(
      Object.entries(TYPES).map(([type, example]) => [
        `IS_${type}(value)`,
        `(!isNil {value} && {(value) isEqualType ${example}})`,
      ]),
    ),
  });

const NAMESPACES = {
  M: 'missionNamespace',
  U: 'uiNamespace',
  PR: 'profileNamespace',
  PA: 'parsingNamespace',
};

/** ACE keeps its functions in a folder, and has short ways to variables. */
export const aceScriptMacros = (): string =>
  `#undef PREP\n${define({
    'PREP(name)': compiling('functions\\', 'QFUNC(name)'),
    PREP_RECOMPILE_START: '',
    PREP_RECOMPILE_END: '',
    'DFUNC(name)': 'FUNC(name)',
    'DEFUNC(component,name)': 'EFUNC(component,name)',
    'LINKFUNC(name)': 'FUNC(name)',
    'GETVAR(holder,name,fallback)': '((holder) getVariable [QUOTE(name), fallback])',
    'SETVAR(holder,name,value)': '(holder) setVariable [QUOTE(name), value]',
    'SETPVAR(holder,name,value)': 'SETVAR(holder,name,value)',
    'GETGVAR(name,fallback)': 'GETMVAR(GVAR(name),fallback)',
    'GETEGVAR(component,name,fallback)': 'GETMVAR(EGVAR(component,name),fallback)',
    ...Object.fromEntries(
      Object.entries(NAMESPACES).flatMap(([letters, namespace]) => [
        [`GET${letters}VAR(name,fallback)`, `GETVAR(${namespace},name,fallback)`],
        [`SET${letters}VAR(name,value)`, `SETVAR(${namespace},name,value)`],
      ]),
    ),
  })}`;
