import type { Diagnostic } from '@boresight/base';
import { ConfigParse, reportFaults } from './grammar/config-parse.ts';
import { LimitExceeded } from './limits.ts';
import { DiagnosticList } from './preprocessor/diagnostic-list.ts';
import type { Fragment } from './preprocessor/fragment.ts';
import { type Headers, headersOf } from './preprocessor/headers.ts';
import { Preprocessor } from './preprocessor/preprocessor.ts';
import type { IncludeHost, SourceFile } from './preprocessor/source.ts';
import type { Statement } from './syntax.ts';

/** What one `config.cpp` says, with all that it includes. */
export interface ConfigUnit {
  readonly statements: readonly Statement[];
  /** By lower-case name. */
  readonly enums: ReadonlyMap<string, number>;
  readonly diagnostics: readonly Diagnostic[];
  /** Absent where no text was expanded, as in a binarised config. */
  readonly headers?: () => Headers;
}

/** Reads configs. Keep one: a later read redoes only the files that changed, and shares the others' nodes. */
export class ConfigReader {
  private readonly preprocessor = new Preprocessor();

  read(source: SourceFile, host: IncludeHost): ConfigUnit {
    const diagnostics = new DiagnosticList();
    const run = new ConfigParse((file) => this.preprocessor.expansionsOf(file));
    try {
      const fragment = this.preprocessor.expand(source, host, diagnostics);
      const parsed = run.parse(fragment);
      reportFaults(parsed, diagnostics);
      return {
        statements: parsed.statements,
        enums: run.environment.enums,
        diagnostics: diagnostics.all,
        headers: lazyHeadersOf(fragment),
      };
    } catch (thrown) {
      if (!(thrown instanceof LimitExceeded)) throw thrown;
      return { statements: [], enums: new Map(), diagnostics: [thrown.diagnostic] };
    }
  }
}

function lazyHeadersOf(fragment: Fragment): () => Headers {
  let headers: Headers | undefined;
  return () => (headers ??= headersOf(fragment));
}

/** Reads text that includes nothing. */
export const parseConfig = (text: string, file = 'config.cpp'): ConfigUnit =>
  new ConfigReader().read({ file, gamePath: file, text }, { resolveInclude: () => undefined });
