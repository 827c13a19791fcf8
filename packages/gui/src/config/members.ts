import type { Report } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import { unlistedClass } from '../faults.ts';
import { isControlClass, isControlLike, missingBaseOf } from './gui-class.ts';

/** A control in the list of a display or a group. */
export interface Member {
  /** The list's class. Absent when the list is an array of names. */
  readonly listName?: string;
  readonly configClass: ConfigClass;
}

/** In paint order. */
const LISTS = ['controlsBackground', 'objects', 'controls'];

export const hasControlList = (holder: ConfigClass): boolean =>
  LISTS.some((name) => holder.child(name) ?? holder.value(name));

/** The controls of a display or a group, in paint order. */
export function membersOf(holder: ConfigClass, report?: Report): Member[] {
  if (hasControlList(holder)) return LISTS.flatMap((name) => membersOfList(holder, name, report));
  if (!isPartOfUnloaded(holder) || isControlClass(holder)) return [];
  // Its `controls[]` is in what is not loaded. The controls that it restates are taken to be in that list.
  const restated = holder.ownClasses().filter((child) => child.isDefined && isControlLike(child));
  return restated.map((configClass) => ({ configClass }));
}

/** An heir of a class that is not loaded, or a patch of one: a whole display has an `idd`, and a group a `type`. */
export const isPartOfUnloaded = (holder: ConfigClass): boolean =>
  missingBaseOf(holder) !== undefined || !(holder.value('idd') ?? holder.value('type'));

function membersOfList(holder: ConfigClass, name: string, report: Report | undefined): Member[] {
  const list = holder.child(name);
  // The game walks a list's own classes, and leaves out those that it inherits.
  if (list) {
    const defined = list.ownClasses().filter((configClass) => configClass.isDefined);
    return defined.map((configClass) => ({ listName: list.name, configClass }));
  }
  const names = holder.value(name);
  if (names?.kind !== 'array') return [];
  return names.items.flatMap((item) => {
    const controlName = holder.toText(item) ?? '';
    const configClass = holder.child(controlName);
    if (!configClass && controlName !== '')
      report?.(unlistedClass(holder, controlName, item, isPartOfUnloaded(holder)));
    return configClass ? [{ configClass }] : [];
  });
}
