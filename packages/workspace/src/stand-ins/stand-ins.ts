import { once } from '@boresight/base';
import type { SourceFile } from '@boresight/config';
import { gamePathKey } from '../paths.ts';
import { aceMacros, aceNames, cbaEventMacros, cbaMacros } from './cba.ts';
import { colourMacros, controlConstants, keyCodes } from './constants.ts';
import { edenGridMacros, gridMacros } from './grids.ts';
import { define } from './header.ts';

/** Starts the name of a stand-in where a file's path is wanted. */
const LABEL = '<stand-in>/';

const CBA = 'x\\cba\\addons\\main\\script_macros_common.hpp';
const GRIDS = 'a3\\ui_f\\hpp\\defineCommonGrids.inc';
const CONTROLS = 'a3\\ui_f\\hpp\\defineResincl.inc';

const TEXTS: Readonly<Record<string, () => string>> = {
  [CBA]: cbaMacros,
  'x\\cba\\addons\\main\\script_macros.hpp': cbaMacros,
  'x\\cba\\addons\\main\\script_macros_mission.hpp': () =>
    `${cbaMacros()}#define PATHTOEF(component,path) path\n`,
  'x\\cba\\addons\\xeh\\script_xeh.hpp': cbaEventMacros,
  'z\\ace\\addons\\main\\script_mod.hpp': aceNames,
  'z\\ace\\addons\\main\\script_macros.hpp': aceMacros,
  [GRIDS]: gridMacros,
  [CONTROLS]: controlConstants,
  'a3\\ui_f\\hpp\\defineResinclDesign.inc': controlConstants,
  'a3\\ui_f\\hpp\\defineCommonColors.inc': colourMacros,
  'a3\\ui_f\\hpp\\defineDIKCodes.inc': keyCodes,
  'a3\\3DEN\\UI\\macros.inc': edenGridMacros,
};

const STAND_INS = new Map(
  Object.entries(TEXTS).map(([gamePath, text]) => [
    gamePathKey(gamePath),
    once((): SourceFile => ({ file: LABEL + gamePath.replaceAll('\\', '/'), gamePath, text: text() })),
  ]),
);

/** Our own small version of a header that mods take from the game, CBA or ACE. */
export const standInFor = (gamePath: string): SourceFile | undefined =>
  STAND_INS.get(gamePathKey(gamePath))?.() ?? componentHeader(gamePathKey(gamePath));

/** A mod that replaces a function of CBA or ACE includes the header of that function's addon. */
function componentHeader(gamePath: string): SourceFile | undefined {
  const [, mod, component] = /^(x\\cba|z\\ace)\\addons\\(\w+)\\script_component\.hpp$/.exec(gamePath) ?? [];
  if (!component) return undefined;
  const macros = mod === 'z\\ace' ? aceNames() + aceMacros() : define({ PREFIX: 'cba' }) + cbaMacros();
  return {
    file: LABEL + gamePath.replaceAll('\\', '/'),
    gamePath,
    text: define({ COMPONENT: component }) + macros,
  };
}

export const standInText = (file: string): string | undefined =>
  file.startsWith(LABEL) ? standInFor(file.slice(LABEL.length))?.text : undefined;

const SIGNS_OF_USE = [
  [CBA, /\b(QUOTE|DOUBLES|TRIPLES|ARR_\d|Q*E?(GVAR|FUNC)|Q?PATHTOE?F|E?CSTRING)\(/],
  [GRIDS, /\bI?GUI_(GRID|TEXT_SIZE)_/],
  [CONTROLS, /\b(CT|ST)_[A-Z]/],
] as const;

/** The game paths of the headers that a fragment seems to expect from a config round it. */
export const headersExpectedBy = (text: string): string[] =>
  SIGNS_OF_USE.filter(([, sign]) => sign.test(text)).map(([gamePath]) => `\\${gamePath}`);
