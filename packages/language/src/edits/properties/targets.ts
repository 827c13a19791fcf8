import type { ConfigClass } from '@boresight/config';
import { MfdDisplay } from '@boresight/engine';
import { findClassSpec } from '@boresight/parser';
import type { Subject } from '../action.ts';
import { classOf, elementAt, outerPath } from '../subject.ts';

/** The game ignores these on anything but a group. */
export const GROUP_PROPERTIES = findClassSpec('element')!.properties.filter(
  ({ name }) => name !== 'type' && name !== 'width',
);

/**
 * The class on which a property has its effect on the element: the display for a font, and for a leaf's colour
 * a group that holds only that leaf. Nothing where that group is yet to be made.
 */
export function targetOf(subject: Subject, path: string, name: string): ConfigClass | undefined {
  const own = classOf(subject, path);
  if (subject.display instanceof MfdDisplay && name === 'font') return subject.display.configClass;
  const element = elementAt(subject, path);
  if (!element || element.type === 'group' || !GROUP_PROPERTIES.some((one) => one.name === name)) return own;
  const outer = elementAt(subject, outerPath(path));
  const isSole = outer?.type === 'group' && outer.children.length === 1 && outer.path.includes('/');
  return isSole ? classOf(subject, outer.path) : undefined;
}
