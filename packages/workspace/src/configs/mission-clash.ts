import { locate, type Report } from '@boresight/base';
import type { ClassDeclaration, Statement } from '@boresight/config';
import { MISSION_CONFIG } from '../addons/addon.ts';
import { baseName, nameKey, parentPath } from '../paths.ts';
import type { ReadConfig } from './configs.ts';

/** Tables such as `CfgFunctions`, which both kinds of config have. No control inherits from them. */
const TABLE = /^(Cfg|Extended_)/i;

const classesIn = (statements: readonly Statement[] = []): ClassDeclaration[] =>
  statements.filter((statement) => statement.kind === 'class');

/** The dialogs, titles and base controls, by their paths in lower case. */
const screenClassesOf = ({ statements }: ReadConfig): [path: string, declaration: ClassDeclaration][] =>
  classesIn(statements).flatMap((top): [string, ClassDeclaration][] => {
    const name = top.name.toLowerCase();
    if (name !== 'rsctitles') return TABLE.test(name) ? [] : [[name, top]];
    return classesIn(top.body).map((title) => [`${name}/${title.name.toLowerCase()}`, title]);
  });

/**
 * The game keeps a mission's config apart from the addons', and a workspace has one. So a mission is left
 * out if it would change a class of theirs, as its own `RscText` would.
 */
export function withoutClashingMission(opened: readonly ReadConfig[], report: Report): readonly ReadConfig[] {
  const mission = opened.find(({ path }) => nameKey(baseName(path)) === MISSION_CONFIG);
  if (!mission) return opened;
  const addons = opened.filter((config) => config !== mission);
  const theirs = new Map(addons.flatMap(screenClassesOf));
  const clash = screenClassesOf(mission).find(([path, { body }]) => body && theirs.has(path))?.[1];
  if (!clash) return opened;
  report({
    code: 'several-missions',
    severity: 'note',
    message: `The mission ${baseName(parentPath(mission.path))} is not loaded: an addon beside it has a class ${clash.name} too.`,
    help: "Open the mission's own folder to see its displays.",
    location: locate(clash),
  });
  return addons;
}
