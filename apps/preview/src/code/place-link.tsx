import type { Place } from '@boresight/base';
import type { JSX } from 'preact';
import { shownPath } from '../project/project.ts';
import { showInCode } from './place.ts';

/** A file and a line, which opens in the code panel. */
export function PlaceLink({ place }: { place: Place }): JSX.Element {
  return (
    <button type="button" class="link" title="Show the code" onClick={() => showInCode(place)}>
      {shownPath(place.file)}:{place.line}
    </button>
  );
}
