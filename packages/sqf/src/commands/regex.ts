import { type Matcher, RE2JS, RE2JSException } from 're2js';
import { LimitReached, SqfFault } from '../fault.ts';
import type { Commands } from '../machine/command-set.ts';
import type { Thread } from '../machine/thread.ts';
import { asArray, asNumber, asString, type SqfValue } from '../values/value.ts';

// JavaScript's own expressions can take exponential time, and cannot be stopped. RE2's take linear time, at the
// price of look-arounds and back-references. This file is an entry of its own, so that a config does not load RE2.

const LONGEST_PATTERN = 2000;
const MOST_PATTERNS_KEPT = 200;

interface Pattern {
  readonly expression: RE2JS;
  readonly isGlobal: boolean;
}

const patterns = new Map<string, Pattern>();

/** Flags follow a last slash. With none, the game takes `/gi`. */
function readPattern(written: string): Pattern {
  if (written.length > LONGEST_PATTERN)
    throw new LimitReached(`The pattern is past the limit of ${LONGEST_PATTERN} characters`);
  const [, source = written, flags = 'gi'] = /^(.*)\/([gino]*)$/s.exec(written) ?? [];
  try {
    const options = RE2JS.MULTILINE | RE2JS.DOTALL | (flags.includes('i') ? RE2JS.CASE_INSENSITIVE : 0);
    return { expression: RE2JS.compile(source, options), isGlobal: flags.includes('g') };
  } catch (error) {
    if (!(error instanceof RE2JSException)) throw error;
    throw new SqfFault(
      `Cannot run this pattern (look-arounds and back-references are not supported): ${error.message}`,
    );
  }
}

function patternOf(operand: SqfValue | undefined): Pattern {
  const written = asString(operand);
  if (patterns.size > MOST_PATTERNS_KEPT) patterns.clear();
  if (!patterns.has(written)) patterns.set(written, readPattern(written));
  return patterns.get(written)!;
}

/** A search may follow every state of the pattern at each character that is left. */
function chargeSearch(expression: RE2JS, length: number, { budget }: Thread): void {
  budget.spend(1 + Math.floor((length * expression.programSize()) / 16));
}

function* matchesIn(
  text: string,
  { expression, isGlobal }: Pattern,
  start: number,
  thread: Thread,
): Iterable<Matcher> {
  const matcher = expression.matcher(text);
  chargeSearch(expression, text.length, thread);
  for (let isFound = matcher.find(start); isFound; isFound = isGlobal && matcher.find()) {
    yield matcher;
    thread.budget.scan(text.length - matcher.end());
  }
}

function regexReplace(operand: SqfValue, rule: SqfValue, thread: Thread): string {
  const text = asString(operand);
  const [pattern, template] = asArray(rule);
  let [result, copied] = ['', 0];
  for (const match of matchesIn(text, patternOf(pattern), 0, thread)) {
    result +=
      text.slice(copied, match.start()) + thread.budget.made(expand(asString(template), match, thread));
    thread.budget.checkLength(result.length);
    copied = match.end();
  }
  return thread.budget.made(result + text.slice(copied));
}

/** Perl's: `$1`, `${1}`, `\1`, `$&` and `$$`. */
function expand(template: string, match: Matcher, { budget }: Thread): string {
  return template.replace(/\$(\d+|\{\d+\}|[&$])|\\(.)/gs, (_, reference?: string, escaped?: string) => {
    const name = (reference ?? escaped!).replace(/^\{(\d+)\}$/, '$1');
    const group = reference === '&' ? 0 : Number(name.trim() || Number.NaN);
    if (Number.isNaN(group)) return { n: '\n', t: '\t', r: '\r' }[name] ?? name;
    return budget.made((group <= match.groupCount() && match.group(group)) || '');
  });
}

/** For each match, its groups as `[text, offset]`. */
function regexFind(operand: SqfValue, rule: SqfValue, thread: Thread): SqfValue {
  const text = asString(operand);
  const [pattern, offset = 0] = asArray(rule);
  const start = Math.min(Math.max(0, Math.round(asNumber(offset)) || 0), text.length);
  return Array.from(matchesIn(text, patternOf(pattern), start, thread), (match) =>
    thread.budget.made(
      Array.from({ length: match.groupCount() + 1 }, (_, group) => [
        match.group(group) ?? '',
        match.start(group),
      ]),
    ),
  );
}

function regexMatch(operand: SqfValue, pattern: SqfValue, thread: Thread): boolean {
  const { expression } = patternOf(pattern);
  chargeSearch(expression, asString(operand).length, thread);
  return expression.matches(asString(operand));
}

export const regex: Commands = { binary: { regexMatch, regexFind, regexReplace } };
