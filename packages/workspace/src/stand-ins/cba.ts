import { define, defineUnlessSet, type Macros } from './header.ts';
import { aceScriptMacros, cbaScriptMacros } from './script-macros.ts';

/** Each of these also has a `Q` form that quotes it, and a `QQ` form for use inside a string. */
const NAMES: Macros = {
  'GVAR(name)': 'DOUBLES(ADDON,name)',
  'EGVAR(component,name)': 'TRIPLES(PREFIX,component,name)',
  'GVARMAIN(name)': 'DOUBLES(PREFIX,name)',
  'FUNC(name)': 'TRIPLES(ADDON,fnc,name)',
  'EFUNC(component,name)': 'TRIPLES(DOUBLES(PREFIX,component),fnc,name)',
  'FUNCMAIN(name)': 'TRIPLES(PREFIX,fnc,name)',
  'PATHTOF(path)': 'PATHTOEF(COMPONENT,path)',
  'PATHTOEF(component,path)': '\\MAINPREFIX\\PREFIX\\SUBPREFIX\\component\\path',
  'PATHTO_T(path)': 'PATHTOF(path)',
  'PATHTO_R(path)': 'MAINPREFIX\\PREFIX\\SUBPREFIX\\COMPONENT\\path',
};

const quoted = (call: string): string =>
  define({ [`Q${call}`]: `QUOTE(${call})`, [`QQ${call}`]: `QUOTE(Q${call})` });

/** `ARR_3(a,b,c)` carries commas through another macro's argument. */
function lists(count: number): string {
  const items = [...'abcdefgh'].slice(0, count);
  return define({
    [`ARR_${count}(${items})`]: items.join(', '),
    [`FORMAT_${count}(text,${items})`]: `format[text, ${items.join(', ')}]`,
  });
}

/** The macros of CBA's common header. */
export const cbaMacros = (): string =>
  [
    defineUnlessSet({
      MAINPREFIX: 'x',
      SUBPREFIX: 'addons',
      VERSION: 0,
      VERSION_STR: 'VERSION',
      VERSION_AR: 'VERSION',
      VERSION_CONFIG: 'version = VERSION; versionStr = QUOTE(VERSION_STR); versionAr[] = {VERSION_AR}',
    }),
    define({
      'QUOTE(text)': '#text',
      'DOUBLES(a,b)': 'a##_##b',
      'TRIPLES(a,b,c)': 'a##_##b##_##c',
      ADDON: 'DOUBLES(PREFIX,COMPONENT)',
      MAIN_ADDON: 'DOUBLES(PREFIX,main)',
      SUBADDON: 'DOUBLES(ADDON,SUBCOMPONENT)',
      ...NAMES,
      'ELSTRING(component,key)': 'QUOTE(TRIPLES(STR,DOUBLES(PREFIX,component),key))',
      'ECSTRING(component,key)': 'QUOTE(TRIPLES($STR,DOUBLES(PREFIX,component),key))',
      'LSTRING(key)': 'ELSTRING(COMPONENT,key)',
      'CSTRING(key)': 'ECSTRING(COMPONENT,key)',
      'SUBCSTRING(key)': 'ECSTRING(DOUBLES(COMPONENT,SUBCOMPONENT),key)',
      'LLSTRING(key)': 'localize LSTRING(key)',
      'LELSTRING(component,key)': 'localize ELSTRING(component,key)',
      'COMPILE_FILE(name)': "compile preprocessFileLineNumbers 'PATHTOF(name).sqf'",
      'COMPILE_SCRIPT(name)': "compileScript ['PATHTOF(name).sqf']",
      RECOMPILE: 'recompile = 0',
      'PATHTO_FNC(name)': 'class name { file = QPATHTOF(DOUBLES(fnc,name).sqf); RECOMPILE; }',
    }),
    ...Object.keys(NAMES).map(quoted),
    ...[1, 2, 3, 4, 5, 6, 7, 8].map(lists),
    cbaScriptMacros(),
  ].join('');

/** Our boot raises extended events for every class, so these need only leave a sound class behind. */
export const cbaEventMacros = (): string =>
  define({
    XEH_ENABLED: 'SLX_XEH_DISABLED = 0',
    XEH_DISABLED: 'SLX_XEH_DISABLED = 1',
    EXTENDED_EVENTHANDLERS: '',
    DELETE_EVENTHANDLERS: '',
  });

export const aceNames = (): string =>
  define({ MAINPREFIX: 'z', PREFIX: 'ace', REQUIRED_VERSION: 2, COMPONENT_NAME: 'QUOTE(ACE3 - COMPONENT)' });

/** ACE's header brings CBA's with it, and adds macros that fill a vehicle's cargo. */
export const aceMacros = (): string =>
  cbaMacros() +
  cbaEventMacros() +
  aceScriptMacros() +
  define({
    'MACRO_ADDITEM(type,amount)': 'class _xx_##type { name = #type; count = amount; }',
    'MACRO_ADDWEAPON(type,amount)': 'class _xx_##type { weapon = #type; count = amount; }',
    'MACRO_ADDMAGAZINE(type,amount)': 'class _xx_##type { magazine = #type; count = amount; }',
    'MACRO_ADDBACKPACK(type,amount)': 'class _xx_##type { backpack = #type; count = amount; }',
  });
