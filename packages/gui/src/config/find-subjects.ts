import { type ConfigClass, lineageOf } from '@boresight/config';
import type { Subject } from '../layout/stage.ts';
import { standInFor } from './base-classes.ts';
import { isControlClass, isControlLike, missingBaseOf } from './gui-class.ts';
import { hasControlList, membersOf } from './members.ts';
import { type IsInProject, isBare, isRestatement } from './restatement.ts';

/** The root classes whose children the game shows over its picture: on a script's call, or with a vehicle or sight. */
const OVERLAY_HOLDERS = /^(?:RscTitles|RscInGameUI)$/i;
const GAME_DISPLAY_NAME = /^(?:Rsc|Display3DEN)/i;

/** Overlays, then dialogs, then the control classes that show something and that nothing else uses. */
export function findSubjects(
  config: ConfigClass,
  owns: (configClass: ConfigClass) => boolean,
  isInProject: IsInProject = () => true,
): Subject[] {
  const classesIn = (path: string): ConfigClass[] =>
    (classAt(config, path)?.ownClasses() ?? []).filter(
      (found) => found.isDefined && mayShow(found) && owns(found),
    );
  const changesControls = (holder: ConfigClass): boolean =>
    membersOf(holder).some(({ configClass }) => !isBare(configClass, isInProject));
  // With no `idd` to be seen, it is an heir or a patch of a display that is not loaded.
  const isDisplay = (found: ConfigClass): boolean =>
    found.value('idd')
      ? hasControlList(found) || changesControls(found)
      : !isControlClass(found) && changesControls(found);
  const isNew = (found: ConfigClass): boolean => !isRestatement(found, isInProject);

  const roots = classesIn('').filter(({ name }) => !OVERLAY_HOLDERS.test(name));
  const titles = [
    ...classesIn('RscTitles').filter((found) => isTitle(found) || isDisplay(found)),
    ...classesIn('RscInGameUI').filter(isDisplay),
  ].filter(isNew);
  const displays = roots.filter((found) => isDisplay(found) && mayBeDialog(found) && isNew(found));
  const attributes = classesIn('Cfg3DEN/Attributes').filter(changesControls);
  const controls = [...roots, ...attributes].filter(isControlClass);
  const used = basesUsedBy([...titles, ...displays, ...controls]);
  const dialogs = displays.filter((found) => !(used.has(found) && isTemplate(found)));
  const lone = controls.filter((control) => !used.has(control) && showsSomething(control) && isNew(control));
  return [
    ...titles.map((configClass): Subject => ({ configClass, role: 'title' })),
    ...dialogs.map((configClass): Subject => ({ configClass, role: 'dialog' })),
    ...lone.map((configClass): Subject => ({ configClass, role: 'control' })),
  ];
}

/** Any display or control class, by its whole path, whether or not `findSubjects` lists it. */
export function subjectAt(config: ConfigClass, path: string): Subject | undefined {
  const configClass = classAt(config, path);
  if (!configClass?.isDefined || !configClass.outer) return undefined;
  if (isControlClass(configClass)) return { configClass, role: 'control' };
  if (!hasControlList(configClass)) return undefined;
  return { configClass, role: configClass.outer === config ? 'dialog' : 'title' };
}

export const classAt = (config: ConfigClass, path: string): ConfigClass | undefined =>
  path
    .split(/[\\/]/)
    .filter(Boolean)
    .reduce<ConfigClass | undefined>((outer, name) => outer?.child(name), config);

/** To merge the `Cfg…` classes would cost the most, so one counts only if it is written once, with an `idd`. */
const mayShow = ({ name, declarations }: ConfigClass): boolean =>
  !/^cfg/i.test(name) ||
  (declarations.length === 1 && declarations[0]!.body?.some((entry) => /^idd$/i.test(entry.name)) === true);

/** A script may fill it, so it needs no controls. */
const isTitle = (found: ConfigClass): boolean =>
  found.value('idd') !== undefined || (hasControlList(found) && !isControlClass(found));

/** Among the root classes, others have a `class Objects` too, or merely gather some controls. */
function mayBeDialog(found: ConfigClass): boolean {
  if (found.value('idd')) return true;
  const isNamedSo = GAME_DISPLAY_NAME.test(missingBaseOf(found) ?? found.name);
  const holdsControls = membersOf(found).some(({ configClass }) => isControlLike(configClass));
  if (hasControlList(found)) return isNamedSo || holdsControls;
  return missingBaseOf(found) !== undefined || /^RscDisplay|^Display3DEN/i.test(found.name);
}

/** The game cannot open a class that is known to have no `idd`. */
const isTemplate = (found: ConfigClass): boolean =>
  !found.value('idd') && missingBaseOf(found) === undefined && !GAME_DISPLAY_NAME.test(found.name);

function showsSomething(control: ConfigClass): boolean {
  // Missions carry their own copies of the game's base classes.
  if (standInFor(control.name)) return false;
  return Boolean(control.text('text') || control.text('filename')) || membersOf(control).length > 0;
}

/** Every class that these, or the controls in them, inherit from. */
function basesUsedBy(holders: readonly ConfigClass[]): Set<ConfigClass> {
  const users = new Set(holders);
  // A set's iterator also visits what is added meanwhile.
  for (const user of users) for (const member of membersOf(user)) users.add(member.configClass);
  return new Set([...users].flatMap((user) => lineageOf(user).slice(1)));
}
