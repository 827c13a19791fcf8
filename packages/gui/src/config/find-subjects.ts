import type { ConfigClass } from '@boresight/config';
import type { Subject } from '../layout/stage.ts';
import { standInFor } from './base-classes.ts';
import { GuiClass, lineageOf } from './gui-class.ts';
import { hasControlList, membersOf } from './members.ts';

/** Overlays, then dialogs, then the control classes that show something and that nothing else uses. */
export function findSubjects(config: ConfigClass, owns: (configClass: ConfigClass) => boolean): Subject[] {
  // No display is called Cfg…, and to look inside those classes would cost the most.
  const isCandidate = (found: ConfigClass): boolean =>
    found.isDefined && !/^cfg/i.test(found.name) && owns(found);
  const roots = config.ownClasses().filter(isCandidate);
  const titles = (config.child('RscTitles')?.ownClasses() ?? []).filter(isCandidate).filter(isDisplayClass);
  const dialogs = roots.filter(isDialog);
  const controls = roots.filter(isControlClass);
  const showing = controls.filter(showsSomething);
  const used = showing.length > 0 ? basesUsedBy([...titles, ...dialogs, ...controls]) : new Set();
  const lone = showing.filter((control) => !used.has(control));
  return [
    ...titles.map((configClass): Subject => ({ configClass, role: 'title' })),
    ...dialogs.map((configClass): Subject => ({ configClass, role: 'dialog' })),
    ...lone.map((configClass): Subject => ({ configClass, role: 'control' })),
  ];
}

/** Any display or control class, by its whole path, whether or not `findSubjects` lists it. */
export function subjectAt(config: ConfigClass, path: string): Subject | undefined {
  const names = path.split(/[\\/]/).filter(Boolean);
  const configClass = names.reduce<ConfigClass | undefined>((outer, name) => outer?.child(name), config);
  if (!configClass?.isDefined) return undefined;
  if (isControlClass(configClass)) return { configClass, role: 'control' };
  if (!hasControlList(configClass)) return undefined;
  return { configClass, role: names.length === 1 ? 'dialog' : 'title' };
}

/** Other kinds of class have a `type` too, but no size. */
export function isControlClass(configClass: ConfigClass): boolean {
  const source = new GuiClass(configClass);
  return !source.value('idd') && source.value('type') !== undefined && source.value('w') !== undefined;
}

const isDisplayClass = (configClass: ConfigClass): boolean =>
  configClass.value('idd') !== undefined || (hasControlList(configClass) && !isControlClass(configClass));

const isDialog = (configClass: ConfigClass): boolean =>
  hasControlList(configClass) &&
  (configClass.value('idd') !== undefined ||
    (/^rsc/i.test(configClass.name) && !isControlClass(configClass)));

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
