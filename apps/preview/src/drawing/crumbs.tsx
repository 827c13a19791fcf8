import type { JSX } from 'preact';
import { pathsDownTo } from '../inspector/rows.ts';
import { lastName } from '../state/shown.ts';
import type { ElementRef } from '../worker/protocol.ts';
import type { Drawing } from './drawing.ts';

/** The groups round an element. A click selects one. */
export function Crumbs({
  drawing,
  element: { display, path },
}: {
  drawing: Drawing;
  element: ElementRef;
}): JSX.Element {
  return (
    <ol class="crumbs" aria-label="Class path">
      {pathsDownTo(path).map((outer) => (
        <li key={outer}>
          <button type="button" onClick={() => drawing.select(display, [outer])}>
            {lastName(outer)}
          </button>
        </li>
      ))}
    </ol>
  );
}
