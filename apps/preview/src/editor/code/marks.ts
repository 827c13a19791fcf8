import type { Diagnostic, Place } from '@boresight/base';
import type { Diagnostic as Mark } from '@codemirror/lint';
import type { Text } from '@codemirror/state';
import { offsetAt } from '../text-changes.ts';

const SEVERITIES = { error: 'error', warning: 'warning', note: 'info' } as const;

/** A fault in a macro's text is marked both at the call and in the definition. */
export function marksFor(diagnostics: readonly Diagnostic[], file: string, doc: Text): Mark[] {
  const marks = new Map<string, Mark>();
  for (const diagnostic of diagnostics) {
    for (const place of [diagnostic.location, diagnostic.location?.macros.at(-1)]) {
      if (place?.file === file)
        marks.set(`${place.offset} ${diagnostic.message}`, markAt(place, diagnostic, doc));
    }
  }
  return [...marks.values()];
}

function markAt(place: Place, { code, severity, message, help }: Diagnostic, doc: Text): Mark {
  const from = offsetAt(doc, place);
  return {
    from,
    to: Math.min(from + place.length, doc.lineAt(from).to),
    severity: SEVERITIES[severity],
    message: help ? `${message}\n${help}` : message,
    source: code,
  };
}
