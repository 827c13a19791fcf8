import { locate, type SourceMap } from '@boresight/base';
import { LIMITS, LimitExceeded } from '../limits.ts';
import type { DiagnosticList } from '../preprocessor/diagnostic-list.ts';
import type { Fragment } from '../preprocessor/fragment.ts';
import { MOST_PRECEDENTS } from '../preprocessor/fragment-cache.ts';
import { splice } from '../preprocessor/splice.ts';
import { balanceBraces } from './braces.ts';
import { Cursor, type FaultAtSpan } from './cursor.ts';
import { type Duplicate, duplicatesIn, faultOf } from './duplicates.ts';
import { Environment } from './environment.ts';
import { outlineOf } from './outline.ts';
import { parseTokens } from './parser.ts';
import { type Precedent, Precedents } from './precedents.ts';
import { Tokenizer } from './tokenizer.ts';
import type { Included } from './tokens.ts';

interface ParsedFragment extends Included, Precedent {
  readonly faults: readonly FaultAtSpan[];
  readonly duplicates: readonly Duplicate[];
  readonly included: readonly ParsedFragment[];
  /** Without those of its includes. */
  readonly tokenCount: number;
  /** Whether it may serve as a precedent. */
  readonly isPlain: boolean;
  /** The length of the longest chain of precedents behind it. */
  readonly generation: number;
}

/** A repeated class keeps the text of its original in memory. A chain ends here, so that the texts can go. */
const MOST_GENERATIONS = 64;

/** Those that use no enum or variable, and so mean the same wherever they are included. */
const parsedFragments = new WeakMap<Fragment, ParsedFragment>();

/** One run of the grammar over a config's fragments. */
export class ConfigParse {
  readonly environment = new Environment();
  private readonly counted = new Set<ParsedFragment>();
  private readonly spent = { tokens: 0, distinctTokens: 0 };

  /** `expansionsOf` gives the known expansions of a file, the newest first. */
  constructor(private readonly expansionsOf: (file: string) => readonly Fragment[]) {}

  parse(fragment: Fragment): ParsedFragment {
    const known = parsedFragments.get(fragment);
    if (known) {
      this.count(known);
      return known;
    }
    const { uses } = this.environment;
    const parsed = this.parseAfresh(fragment);
    if (uses === this.environment.uses) parsedFragments.set(fragment, parsed);
    this.counted.add(parsed);
    return parsed;
  }

  private parseAfresh(fragment: Fragment): ParsedFragment {
    const {
      text,
      map: source,
      inclusions,
    } = splice(fragment, (index) => outlineOf(fragment).mustSplice[index]!);
    const cursor = new Cursor(text, source);
    const included: ParsedFragment[] = [];
    const earlier = this.precedentsOf(fragment);
    const precedents = new Precedents(earlier, text, inclusions);
    new Tokenizer(cursor, this.environment, precedents).run(inclusions, (inner) => {
      const parsed = this.parse(inner);
      included.push(parsed);
      return parsed;
    });
    const classDepth = balanceBraces(cursor);
    const { tokens, faults } = cursor;
    const tokenCount = cursor.tokenCount + faults.length;
    this.spend('tokens', tokenCount, source);
    this.spend('distinctTokens', tokenCount, source);
    const statements = parseTokens(tokens, source);
    const duplicates = duplicatesIn(statements, source);
    const isPlain = faults.length + duplicates.length === 0 && !cursor.hasLookedAround;
    const generation = Math.max(0, ...earlier.map((one) => one.generation + 1));
    return {
      text,
      inclusions,
      statements,
      classDepth,
      source,
      faults,
      duplicates,
      included,
      tokenCount,
      isPlain,
      generation,
    };
  }

  private precedentsOf({ source }: Fragment): ParsedFragment[] {
    return this.expansionsOf(source.file)
      .flatMap((other) => parsedFragments.get(other) ?? [])
      .filter(({ isPlain, generation }) => isPlain && generation < MOST_GENERATIONS)
      .slice(0, MOST_PRECEDENTS);
  }

  /**
   * A repeated include takes no memory, but whoever walks the tree meets it again. It is counted in the order
   * of a cold read, so that a limit is passed at the same place.
   */
  private count(parsed: ParsedFragment): void {
    const { included, tokenCount, source } = parsed;
    for (const inner of included) this.count(inner);
    this.spend('tokens', tokenCount, source);
    if (!this.counted.has(parsed)) this.spend('distinctTokens', tokenCount, source);
    this.counted.add(parsed);
  }

  private spend(resource: 'tokens' | 'distinctTokens', tokenCount: number, source: SourceMap): void {
    this.spent[resource] += tokenCount;
    if (this.spent[resource] > LIMITS[resource].most)
      throw new LimitExceeded(LIMITS[resource], source.locate(0, 1));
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
  for (const one of parsed.duplicates)
    diagnostics.add(() => ({ ...faultOf(one), location: locate(one.again) }));
  for (const inner of parsed.included) reportFaults(inner, diagnostics, seen);
}
