import { type Diagnostic, placeAt, type SourceMap } from '@boresight/base';
import { LimitExceeded } from '../limits.ts';
import { DiagnosticList } from './diagnostic-list.ts';
import { Preprocessor } from './preprocessor.ts';
import type { IncludeHost, SourceFile } from './source.ts';
import { splice } from './splice.ts';

export interface ExpandedScript {
  /** Empty if a limit was passed. */
  readonly text: string;
  readonly source: SourceMap;
  readonly diagnostics: readonly Diagnostic[];
}

/** The map of a text that is used as it is written. */
export const plainSource = (file: string, text: string): SourceMap => ({
  locate: (start, end) => placeAt(file, text, start, end - start),
  constantsIn: () => [],
});

/** Expands scripts. A mod's hundreds of them include the same few headers, which are expanded once. */
export class ScriptExpander {
  private readonly preprocessor = new Preprocessor('script');

  expand(script: SourceFile, host: IncludeHost): ExpandedScript {
    const diagnostics = new DiagnosticList();
    try {
      const { text, map } = splice(this.preprocessor.expand(script, host, diagnostics), () => true);
      return { text, source: map, diagnostics: diagnostics.all };
    } catch (thrown) {
      if (!(thrown instanceof LimitExceeded)) throw thrown;
      return { text: '', source: plainSource(script.file, ''), diagnostics: [thrown.diagnostic] };
    }
  }
}
