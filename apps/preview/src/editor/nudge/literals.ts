import { type Display, MfdDisplay, type Situation } from '@boresight/engine';
import { type Element, walkElements } from '@boresight/parser';
import { type Choices, choicesFor, Immovable } from './handles.ts';
import type { Literal, Literals } from './literal.ts';
import { type SourceText, writtenNumber } from './written-number.ts';

export type { Literals } from './literal.ts';

const SAME_RATE = 1e-3;

/** The numbers to rewrite to move an element, or all of a group. Runs in the worker, which has the config. */
export function literalsOf(
  display: Display,
  path: string,
  situation: Situation,
  sourceText: SourceText,
): Literals {
  const refusal = (reason: string): Literals => ({ canMove: false, reason });
  if (!(display instanceof MfdDisplay)) return refusal('Only the elements of an MFD or a HUD can be moved.');
  const element = walkElements(display.scene.draw).find((one) => one.path === path);
  if (!element)
    return refusal('Only the display’s own elements can be moved, not bones or a magazine’s icon.');

  const numbers = new Map<string, Literal>();
  for (const leaf of leavesOf(element)) {
    try {
      const points = choicesFor(leaf, display.classAt(leaf.path)!, (point) =>
        display.locatePoint(point, situation),
      );
      for (const literal of points.flatMap((choices) => firstLiteralChoice(choices, sourceText)))
        add(numbers, literal);
    } catch (error) {
      if (error instanceof Immovable) return refusal(`${leaf.path.split('/').at(-1)} ${error.message}.`);
      throw error;
    }
  }
  return numbers.size > 0
    ? { canMove: true, numbers: [...numbers.values()] }
    : refusal('It has no points to move.');
}

const leavesOf = (element: Element): Element[] =>
  element.type === 'group' ? element.children.flatMap(leavesOf) : [element];

function firstLiteralChoice(choices: Choices, sourceText: SourceText): Literal[] {
  let firstReason: string | undefined;
  for (const handles of choices) {
    const literals = handles.map(({ value, perUnit }) => {
      const written = writtenNumber(value, sourceText);
      return typeof written === 'string' ? written : { ...written, perUnit };
    });
    if (literals.every((literal) => typeof literal !== 'string')) return literals;
    firstReason ??= literals.find((literal) => typeof literal === 'string');
  }
  throw new Immovable(`has a position that ${firstReason}`);
}

/** A file that is included twice gives its numbers twice. */
function add(numbers: Map<string, Literal>, literal: Literal): void {
  const key = `${literal.file}:${literal.line}:${literal.column}`;
  const [x, y] = numbers.get(key)?.perUnit ?? literal.perUnit;
  if (Math.hypot(x - literal.perUnit[0], y - literal.perUnit[1]) > SAME_RATE * Math.hypot(x, y)) {
    throw new Immovable('shares its numbers with an element that is turned another way');
  }
  numbers.set(key, literal);
}
