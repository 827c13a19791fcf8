import * as char from '../preprocessor/characters.ts';
import type { Fragment } from '../preprocessor/fragment.ts';

/**
 * Tells from a file's punctuation alone which of its includes hold whole statements. Those are parsed on their
 * own, and the result is reused. The rest are spliced: pasted into the text round them, which is slower but
 * always right.
 *
 *     class Draw { #include "ladder.hpp" };   // parsed on its own
 *     points[] = { #include "points.hpp" };   // spliced, since it is part of a value
 */
interface Outline {
  /** The count of `{` minus that of `}`, those of its includes too. */
  readonly balance: number;
  /** The lowest that the balance gets on the way: -1 for `}; class B {`, although that ends on 0. */
  readonly lowestBalance: number;
  /** Whether it stops before its last `;`, as `width = 2` does. */
  readonly endsInStatement: boolean;
  /** For each include, whether it has to be written into this text rather than parsed on its own. */
  readonly mustSplice: readonly boolean[];
}

const outlines = new WeakMap<Fragment, Outline>();

/** Within a statement, no other character counts. */
const NEXT_MARK = /[;{}"=]/g;

function nextMark(text: string, from: number): number {
  NEXT_MARK.lastIndex = from;
  return NEXT_MARK.test(text) ? NEXT_MARK.lastIndex - 1 : text.length;
}

class Punctuation {
  balance = 0;
  lowestBalance = 0;
  inStatement = false;
  private inValue = false;
  private at = 0;

  constructor(private readonly text: string) {}

  readUpTo(end: number): void {
    const { text } = this;
    let { at } = this;
    for (; at < end; at++) {
      if (this.inStatement) at = Math.min(nextMark(text, at), end);
      if (at === end) break;
      const code = text.charCodeAt(at);
      if (code <= char.SPACE) continue;
      if (code === char.SEMICOLON) this.inStatement = this.inValue = false;
      else if (code === char.OPEN_BRACE || code === char.CLOSE_BRACE) {
        this.add(code === char.OPEN_BRACE ? 1 : -1, 0);
        this.inStatement = this.inValue;
      } else if (code === char.QUOTE) {
        at = Math.max(at, char.stringEnd(text, at) - 1);
        this.inStatement = true;
      } else if (code === char.EQUALS) this.inStatement = this.inValue = true;
      else if (!this.inStatement) {
        this.inStatement = true;
        this.inValue = text.startsWith('enum', at);
      }
    }
    this.at = at;
  }

  add(balance: number, lowestBalance: number): void {
    this.lowestBalance = Math.min(this.lowestBalance, this.balance + Math.min(balance, lowestBalance));
    this.balance += balance;
  }
}

function drawOutline({ text, inclusions }: Fragment): Outline {
  const punctuation = new Punctuation(text);
  let includedBalance = 0;
  let hasUnbalanced = false;
  let hasUnfinished = false;
  let lastIsUnfinished = false;
  const isInStatement = inclusions.map(({ at, fragment }) => {
    const included = outlineOf(fragment);
    punctuation.readUpTo(at);
    punctuation.add(included.balance, included.lowestBalance);
    includedBalance += included.balance;
    hasUnbalanced ||= included.balance !== 0 || included.lowestBalance < 0;
    lastIsUnfinished = included.endsInStatement && !punctuation.inStatement;
    hasUnfinished ||= lastIsUnfinished;
    return punctuation.inStatement;
  });
  punctuation.readUpTo(text.length);
  const { balance, lowestBalance, inStatement } = punctuation;
  // An include that holds `class A {` is spliced if the `};` is in this file or in another include.
  // If nothing closes it, the brace is a mistake in that include, which is then parsed and reported alone.
  const sharesBraces = hasUnbalanced && (balance === 0 || balance !== includedBalance);
  return {
    balance,
    lowestBalance,
    endsInStatement: inStatement || (lastIsUnfinished && text.slice(inclusions.at(-1)!.at).trim() === ''),
    mustSplice: isInStatement.map((isInside) => isInside || hasUnfinished || sharesBraces),
  };
}

export function outlineOf(fragment: Fragment): Outline {
  let outline = outlines.get(fragment);
  if (!outline) {
    outline = drawOutline(fragment);
    outlines.set(fragment, outline);
  }
  return outline;
}
