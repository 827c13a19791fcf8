// A file is scanned in passages of a few lines. One without a directive or a fault gives the same output whenever its
// text and the macros that it reads are the same, so after a save only the changed passages are expanded again.

import { lastAtOrBefore } from '@boresight/base';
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
  /** As far as `passageEnd`, beyond which a call or a comment may have run on. */
  readonly plannedLength: number;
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

function passageAt({ passages }: Fragment, start: number): Passage | undefined {
  const passage = passages[lastAtOrBefore(passages.length, (index) => passages[index]!.from.at, start)];
  return passage?.from.at === start ? passage : undefined;
}

/**
 * A passage of an earlier expansion that a scan from `start` would give again. `end` is from `passageEnd`.
 * Before an edit it lies as far from the file's start as it did, and after one as far from its end.
 */
export function findPassage(
  precedents: readonly Fragment[],
  text: string,
  start: number,
  end: number,
  isNoted: (slot: Slot) => boolean,
): EarlierPassage | undefined {
  const readsAlike = ({ slot, macro, isEvent }: PassageRead): boolean =>
    isEvent !== isNoted(slot) && (macro === slot.macro || isSameDefinition(macro, slot.macro));
  for (const fragment of precedents) {
    const earlier = fragment.source.text;
    for (const from of earlier.length === text.length
      ? [start]
      : [start, start + earlier.length - text.length]) {
      const passage = passageAt(fragment, from);
      if (passage?.plannedLength !== end - start || !passage.reads.every(readsAlike)) continue;
      if (text.slice(start, start + passage.to.at - from) === earlier.slice(from, passage.to.at))
        return { fragment, passage };
    }
  }
  return undefined;
}
