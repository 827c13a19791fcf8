import type { Diagnostic, Place } from '@boresight/base';
import type { Workspace } from '@boresight/workspace';
import { keyOf, placesOfWord, plainPlace } from '../cursor/words.ts';

/** An underline. */
export interface Mark {
  readonly diagnostic: Diagnostic;
  readonly place: Place;
  /** The rest of its way through macros. */
  readonly related: readonly { readonly place: Place; readonly message: string }[];
}

/** A fault in a macro's text is marked both at the call and in the definition. */
export function marksIn(workspace: Workspace, file: string, diagnostics: readonly Diagnostic[]): Mark[] {
  const marks = new Map<string, Mark>();
  for (const diagnostic of diagnostics) {
    const { location, message, correction } = diagnostic;
    if (!location) continue;
    const narrowed = (place: Place): Place =>
      (correction && placesOfWord(workspace, place, correction.written)[0]) || plainPlace(place);
    const trail = [
      { place: location, message: `${location.macros[0]?.name} is called here.` },
      ...location.macros.map((step) => ({ place: step, message: `In the macro ${step.name}.` })),
    ];
    for (const end of new Set([trail[0]!, trail.at(-1)!])) {
      if (end.place.file !== file) continue;
      const related = trail
        .filter((step) => step !== end)
        .map((step) => ({ ...step, place: narrowed(step.place) }));
      const place = narrowed(end.place);
      marks.set(`${keyOf(place)} ${message}`, { diagnostic, place, related });
    }
  }
  return [...marks.values()];
}
