import type { ConfigClass } from '@boresight/config';
import { MfdDisplay } from '@boresight/engine';
import type { Element } from '@boresight/parser';
import type { Subject } from './action.ts';
import { CannotEdit } from './cannot-edit.ts';

export const outerPath = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

export function classOf({ display }: Subject, path: string): ConfigClass {
  const found = display.classAt(path);
  if (!found) throw new CannotEdit(`${path} is not in the config now.`);
  if (path.includes('#')) throw new CannotEdit(`${found.name} is a copy that the state made.`);
  return found;
}

/** Nothing for a bone, a control, or what a magazine's icon draws. */
export const elementAt = ({ display }: Subject, path: string): Element | undefined =>
  display instanceof MfdDisplay ? foundIn([display.scene.draw], path) : undefined;

function foundIn(elements: readonly Element[], path: string): Element | undefined {
  const next = elements.find((one) => `${path}/`.startsWith(`${one.path}/`));
  if (!next || next.path === path) return next;
  return foundIn(
    next.type === 'group' ? next.children : 'symbols' in next ? Object.values(next.symbols) : [],
    path,
  );
}

export function asMfd(subject: Subject, cannot: string): Subject<MfdDisplay> {
  const { display } = subject;
  if (!(display instanceof MfdDisplay)) throw new CannotEdit(`An overlay or a dialog ${cannot}.`);
  return { ...subject, display };
}

/** Leaves out each path that lies within another of them. */
export const outermost = <Item extends { readonly path: string }>(items: readonly Item[]): Item[] =>
  items.filter(({ path }) => !items.some((other) => path.startsWith(`${other.path}/`)));

/** The group that was made to give a leaf its colour, or else the path itself. The two are arranged as one. */
export function withWrapper(subject: Subject, path: string): string {
  const [own, outer] = [elementAt(subject, path), elementAt(subject, outerPath(path))];
  const isWrapper = own?.type !== 'group' && outer?.type === 'group' && outer.children.length === 1;
  return isWrapper && /\wGroup\d*$/.test(outer.path) ? outer.path : path;
}
