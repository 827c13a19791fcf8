import { type Place, placeIn } from '@boresight/base';
import type { Fragment } from '../preprocessor/fragment.ts';
import type { Macro } from '../preprocessor/macro.ts';
import type { ClassDeclaration } from '../syntax.ts';

export type { Macro };

/** What the `#define` and `#include` lines of a config came to. */
export interface Directives {
  /** By name. Of several definitions, the last. */
  readonly macros: ReadonlyMap<string, Macro>;
  /** Those that were found, with their paths as written. */
  readonly includes: readonly { readonly from: string; readonly path: string; readonly file: string }[];
}

export function directivesOf(config: ClassDeclaration): Directives {
  const macros = new Map<string, Macro>();
  const includes: Directives['includes'][number][] = [];
  const seen = new Set<Fragment>();

  function visit(fragment: Fragment | undefined): void {
    if (!fragment || seen.has(fragment)) return;
    seen.add(fragment);
    for (const event of fragment.events) {
      if (event.kind === 'write' && event.macro) macros.set(event.slot.name, event.macro);
      if (event.kind !== 'include' || !event.resolution.source) continue;
      includes.push({ from: fragment.source.file, path: event.path, file: event.resolution.source.file });
      visit(event.fragment);
    }
  }

  visit(config.headers?.().fragment);
  return { macros, includes };
}

/** Of its name. Absent for a macro that no file defines. */
export function placeOfMacro({ source, name, bodyStart }: Macro): Place | undefined {
  if (source.file === '') return undefined;
  const start = source.text.indexOf(name, source.text.lastIndexOf('#', bodyStart - 1) + '#define'.length);
  return placeIn(source, start, start + name.length);
}
