import { LIMITS } from '../limits.ts';
import { locate } from '../position.ts';
import type { DiagnosticList } from '../preprocessor/diagnostic-list.ts';
import type { Fragment } from '../preprocessor/fragment.ts';
import { splice } from '../preprocessor/splice.ts';
import { balanceBraces } from './braces.ts';
import { Cursor, type FaultAtSpan } from './cursor.ts';
import { Environment } from './environment.ts';
import { outlineOf } from './outline.ts';
import { parseTokens } from './parser.ts';
import { Tokenizer } from './tokenizer.ts';
import type { Included } from './tokens.ts';

interface ParsedFragment extends Included {
  readonly faults: readonly FaultAtSpan[];
  readonly included: readonly ParsedFragment[];
  /** With those of its includes. */
  readonly tokenCount: number;
}

/** Those that use no enum or variable, and so mean the same wherever they are included. */
const parsedFragments = new WeakMap<Fragment, ParsedFragment>();

/** One run of the grammar over a config's fragments. */
export class ConfigParse {
  readonly environment = new Environment();
  private tokenCount = 0;

  parse(fragment: Fragment): ParsedFragment {
    const known = parsedFragments.get(fragment);
    if (known && this.tokenCount + known.tokenCount <= LIMITS.tokens.most) {
      this.tokenCount += known.tokenCount;
      return known;
    }
    const { uses } = this.environment;
    const parsed = this.parseAfresh(fragment);
    if (uses === this.environment.uses) parsedFragments.set(fragment, parsed);
    return parsed;
  }

  private parseAfresh(fragment: Fragment): ParsedFragment {
    const { tokenCount } = this;
    const { text, map, inclusions } = splice(fragment, (index) => outlineOf(fragment).mustSplice[index]!);
    const cursor = new Cursor(text, map);
    const included: ParsedFragment[] = [];
    new Tokenizer(cursor, this.environment).run(inclusions, (inner) => {
      included.push(this.parse(inner));
      return included.at(-1)!;
    });
    this.tokenCount += cursor.tokens.length + cursor.faults.length;
    if (this.tokenCount > LIMITS.tokens.most) cursor.refuse(LIMITS.tokens, 0);
    const classDepth = balanceBraces(cursor);
    const statements = parseTokens(cursor.tokens, map);
    return {
      statements,
      classDepth,
      faults: cursor.faults,
      included,
      tokenCount: this.tokenCount - tokenCount,
    };
  }
}

export function reportFaults(
  parsed: ParsedFragment,
  diagnostics: DiagnosticList,
  seen = new Set<ParsedFragment>(),
): void {
  if (seen.has(parsed)) return;
  seen.add(parsed);
  for (const span of parsed.faults) diagnostics.add(() => ({ ...span.fault, location: locate(span) }));
  for (const inner of parsed.included) reportFaults(inner, diagnostics, seen);
}
