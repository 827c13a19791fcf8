import type { Diagnostic } from '@boresight/base';
import { LimitExceeded } from '../limits.ts';
import { initialMacros } from './built-ins.ts';
import { ConfigExpansion } from './config-expansion.ts';
import { DiagnosticList } from './diagnostic-list.ts';
import type { Fragment } from './fragment.ts';
import { FragmentCache } from './fragment-cache.ts';
import { diagnosticOf, forgetRecentTrace } from './fragment-map.ts';
import { Slots } from './macro.ts';
import type { Dialect, IncludeHost, SourceFile } from './source.ts';
import { splice } from './splice.ts';
import type { Syntax } from './template.ts';

/** Every word ever seen has a slot. Past this many, starting afresh is what lets go of them. */
const MOST_SLOTS = 500_000;

/** Expands configs, and remembers each file's expansion for the next time it is included or read. */
export class Preprocessor {
  private syntax: Syntax;
  private cache = new FragmentCache();

  constructor(dialect: Dialect = 'tolerant') {
    this.syntax = { slots: new Slots(), dialect };
  }

  /** Throws LimitExceeded. */
  expand(source: SourceFile, host: IncludeHost, diagnostics: DiagnosticList): Fragment {
    this.reset(host);
    const expansion = new ConfigExpansion(host, this.syntax, this.cache);
    try {
      const root = expansion.expand(source);
      reportFaults(root, new Set(), diagnostics);
      return root;
    } finally {
      this.cache.retain(source.file, expansion.used);
    }
  }

  /** Those that are still kept, whatever the file's text was. The newest comes first. */
  expansionsOf(file: string): readonly Fragment[] {
    return this.cache.expansionsOf(file);
  }

  private reset(host: IncludeHost): void {
    if (this.syntax.slots.size > MOST_SLOTS) {
      this.syntax = { ...this.syntax, slots: new Slots() };
      this.cache = new FragmentCache();
    }
    forgetRecentTrace();
    const { slots } = this.syntax;
    slots.undefineAll();
    for (const macro of initialMacros(host.defines)) slots.named(macro.name).macro = macro;
  }
}

function reportFaults(fragment: Fragment, seen: Set<Fragment>, diagnostics: DiagnosticList): void {
  if (seen.has(fragment)) return;
  seen.add(fragment);
  for (const fault of fragment.faults) diagnostics.add(() => diagnosticOf(fragment, fault));
  for (const inclusion of fragment.inclusions) reportFaults(inclusion.fragment, seen, diagnostics);
}

export interface Preprocessed {
  /** With line feeds only. Empty if a limit was passed. */
  readonly text: string;
  readonly diagnostics: readonly Diagnostic[];
}

export function preprocess(
  source: SourceFile,
  host: IncludeHost,
  options: { readonly dialect?: Dialect } = {},
): Preprocessed {
  const diagnostics = new DiagnosticList();
  try {
    const root = new Preprocessor(options.dialect).expand(source, host, diagnostics);
    return { text: splice(root, () => true).text.replaceAll('\r', ''), diagnostics: diagnostics.all };
  } catch (thrown) {
    if (!(thrown instanceof LimitExceeded)) throw thrown;
    return { text: '', diagnostics: [thrown.diagnostic] };
  }
}
