import type { Diagnostic, Place } from '@boresight/base';
import type { Workspace } from '@boresight/workspace';

const MARK = 'boresight-ignore';
const COMMENT = new RegExp(
  `(?://|/\\*|#|<!--)[ \\t]*${MARK}[ \\t]+([\\w-]+(?:[ \\t]*,[ \\t]*[\\w-]+)*)`,
  'g',
);

/** Tells which diagnostics a comment silences, at their own line or at any line of their macro trail. */
export class Silencer {
  private readonly codesByFile = new Map<string, ReadonlyMap<number, readonly string[]>>();

  constructor(private readonly workspace: Workspace) {}

  silences({ code, location }: Diagnostic): boolean {
    const places = location ? [location, ...location.macros] : [];
    return places.some((place) => this.codesAt(place)?.includes(code));
  }

  private codesAt({ file, line }: Place): readonly string[] | undefined {
    if (!this.codesByFile.has(file)) {
      this.codesByFile.set(file, codesByLine(this.workspace.sourceText(file) ?? ''));
    }
    return this.codesByFile.get(file)!.get(line);
  }
}

/** A comment that starts its line also counts for the next one. */
function codesByLine(text: string): Map<number, string[]> {
  const byLine = new Map<number, string[]>();
  if (!text.includes(MARK)) return byLine;
  for (const [at, written] of text.split('\n').entries()) {
    for (const { 1: list, index } of written.trimStart().matchAll(COMMENT)) {
      const codes = list!.split(',').map((code) => code.trim());
      for (const line of index === 0 ? [at + 1, at + 2] : [at + 1]) {
        if (!byLine.has(line)) byLine.set(line, []);
        for (const code of codes) byLine.get(line)!.push(code);
      }
    }
  }
  return byLine;
}
