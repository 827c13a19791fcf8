import type { Fragment } from './fragment.ts';

/** What a config's includes came to. */
export interface Headers {
  /** The expansion of the config's own file, from which lookups start. */
  readonly fragment: Fragment;
  /** The config's own file and all that it includes. */
  readonly files: ReadonlySet<string>;
  /** The includes that were not found, with their paths as written. */
  readonly missing: readonly { readonly path: string; readonly from: string }[];
  /** The names that those files define. */
  readonly macros: ReadonlySet<string>;
  /** The names that each stand-in defines, by the path of the header that it stands for. */
  readonly standIns: ReadonlyMap<string, ReadonlySet<string>>;
}

export function headersOf(root: Fragment): Headers {
  const files = new Set<string>();
  const missing: Headers['missing'][number][] = [];
  const macros = new Set<string>();
  const standIns = new Map<string, Set<string>>();
  const seen = new Set<Fragment>();

  function visit(fragment: Fragment, defined: Set<string>): void {
    if (seen.has(fragment)) return;
    seen.add(fragment);
    files.add(fragment.source.file);
    for (const event of fragment.events) {
      if (event.kind === 'write' && event.macro) defined.add(event.slot.name);
      if (event.kind !== 'include' || !event.fragment) continue;
      const { path, resolution } = event;
      if (resolution.isStandIn && !standIns.has(path)) standIns.set(path, new Set());
      if (resolution.source) visit(event.fragment, standIns.get(path) ?? defined);
      else missing.push({ path, from: fragment.source.file });
    }
  }

  visit(root, macros);
  return { fragment: root, files, missing, macros, standIns };
}
