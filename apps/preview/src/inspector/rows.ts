import type { ElementNode } from '@boresight/display';
import { matches } from '../ui/search-box.tsx';
import type { ElementRef } from '../worker/protocol.ts';

export interface Tree {
  readonly display: string;
  readonly roots: readonly ElementNode[];
}

/** One line of the tree of elements. */
export interface Row extends ElementRef {
  readonly type: string;
  readonly depth: number;
  /** Undefined for an element that holds no others. */
  readonly isOpen: boolean | undefined;
}

export const keyOf = ({ display, path }: ElementRef): string => `${display}:${path}`;

/** `Draw`, `Draw/Ladder` and `Draw/Ladder/Zero`, for the last of those. */
export const pathsDownTo = (path: string): string[] =>
  path.split('/').map((_, at, names) => names.slice(0, at + 1).join('/'));

export function rowsOf(
  { display, roots }: Tree,
  isOpen: (element: ElementRef, depth: number) => boolean,
): Row[] {
  function rowsFrom({ path, type, children }: ElementNode, depth: number): Row[] {
    const row = {
      display,
      path,
      type,
      depth,
      isOpen: children.length > 0 ? isOpen({ display, path }, depth) : undefined,
    };
    return [row, ...(row.isOpen ? children.flatMap((child) => rowsFrom(child, depth + 1)) : [])];
  }
  return roots.flatMap((root) => rowsFrom(root, 0));
}

/** The outermost elements whose path or type fits. */
export function rowsFound({ display, roots }: Tree, query: string): Row[] {
  const search = ({ path, type, children }: ElementNode): Row[] =>
    matches(query, `${path} ${type}`)
      ? [{ display, path, type, depth: 0, isOpen: undefined }]
      : children.flatMap(search);
  return roots.flatMap(search);
}
