// A file is scanned in passages of a few lines. One without a directive or a fault gives the same output whenever its
// text and the macros that it reads are the same, so after a save only the changed passages are expanded again.

import * as char from './characters.ts';
import type { Fragment } from './fragment.ts';
import { isSameDefinition, type Macro, type Slot } from './macro.ts';

/** How far a fragment has got. */
export interface Progress {
  /** In the file. */
  readonly at: number;
  readonly outputLength: number;
  readonly segmentCount: number;
  readonly eventCount: number;
}

export interface PassageRead {
  readonly slot: Slot;
  readonly macro: Macro | undefined;
  /** Whether the fragment had yet to note the slot, so that this read was one of its events. */
  readonly isEvent: boolean;
}

export interface PassageCost {
  readonly characters: number;
  readonly steps: number;
}

export interface Passage {
  readonly from: Progress;
  readonly to: Progress;
  readonly reads: readonly PassageRead[];
  readonly cost: PassageCost;
}

export interface EarlierPassage {
  readonly fragment: Fragment;
  readonly passage: Passage;
}

/** One length of line in this many ends a passage. So the cuts follow from the text, and an edit moves no others. */
const LINE_LENGTH_CYCLE = 8;
/** Not that of a blank line, with either kind of line end. */
const CLOSING_LINE_LENGTH = 3;

const isDirectiveAt = (text: string, lineStart: number): boolean =>
  text.charCodeAt(char.blanksEnd(text, lineStart)) === char.HASH;

/** Where the passage at the start of a line ends, unless a call or a comment runs on. A directive is one by itself. */
export function passageEnd(text: string, start: number): number {
  const isDirective = isDirectiveAt(text, start);
  for (let lineStart = start; ; ) {
    const next = text.indexOf('\n', lineStart) + 1;
    if (next === 0 || next === text.length) return text.length;
    const isClosing = (next - lineStart) % LINE_LENGTH_CYCLE === CLOSING_LINE_LENGTH;
    if (isDirective || isClosing || isDirectiveAt(text, next)) return next;
    lineStart = next;
  }
}

const indices = new WeakMap<Fragment, ReadonlyMap<string, Passage>>();

function passagesByText(fragment: Fragment): ReadonlyMap<string, Passage> {
  let index = indices.get(fragment);
  if (!index) {
    const { text } = fragment.source;
    const keyOf = ({ from }: Passage): string => text.slice(from.at, passageEnd(text, from.at));
    index = new Map(fragment.passages.map((passage) => [keyOf(passage), passage]));
    indices.set(fragment, index);
  }
  return index;
}

/** A passage of an earlier expansion that a scan from `start` would give again. `end` is from `passageEnd`. */
export function findPassage(
  precedents: readonly Fragment[],
  text: string,
  start: number,
  end: number,
  isNoted: (slot: Slot) => boolean,
): EarlierPassage | undefined {
  const key = text.slice(start, end);
  const readsAlike = ({ slot, macro, isEvent }: PassageRead): boolean =>
    isEvent !== isNoted(slot) && (macro === slot.macro || isSameDefinition(macro, slot.macro));
  for (const fragment of precedents) {
    const passage = passagesByText(fragment).get(key);
    if (!passage?.reads.every(readsAlike)) continue;
    const runOn = fragment.source.text.slice(passage.from.at + key.length, passage.to.at);
    if (text.startsWith(runOn, end)) return { fragment, passage };
  }
  return undefined;
}
