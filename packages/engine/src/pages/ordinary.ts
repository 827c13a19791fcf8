import type { Expression } from '@boresight/config';
import type { State } from '@boresight/display';
import { findSource, type Group, parseSourceName } from '@boresight/parser';
import type { TopPage } from './top-pages.ts';

const WARNING_WORD = /^(warn|caut|alert|alarm|fail|fault|error|stall|emerg|danger|damage|eject|overheat)/i;
const WARNING_SOURCES = ['stall', 'incomingmissile'];
/** Red is this many times stronger than green and blue. Amber is not. */
const RED_RATIO = 4;

/** Whether a display may open on the page unasked: it is no warning, and an aircraft can be in its state. */
export function isOrdinary({ set, gates }: TopPage): boolean {
  return isOrdinaryState(set) && !gates.every(({ group }) => isWarning(group));
}

export function isOrdinaryState(set: State): boolean {
  return Object.entries(set).every(([key, value]) => {
    const name = parseSourceName(key)?.name ?? '';
    if (WARNING_SOURCES.includes(name)) return value === 0;
    // A script may put anything in a user value.
    const range = name === 'user' ? undefined : findSource(name)?.range;
    return !range || (Number(value) >= range[0] && Number(value) <= range[1]);
  });
}

/** By its words, so that `AltWarn` and `ENG_FAIL` count, and `Default` and `Install` do not. */
export function namesWarning(className: string): boolean {
  const words = className.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? [];
  return words.some((word) => WARNING_WORD.test(word));
}

function isWarning({ path, blinking, color, children }: Group): boolean {
  if (namesWarning(path) || blinking !== undefined || (color !== undefined && isRed(color))) return true;
  // Macros often put the condition on one group, and the blinking or the colour on another inside it.
  return children.length > 0 && children.every((child) => child.type === 'group' && isWarning(child));
}

function isRed(color: readonly Expression[]): boolean {
  const [red, green, blue] = color.map((part) => (part.kind === 'constant' ? part.value : Number.NaN));
  return red! > RED_RATIO * Math.max(green!, blue!);
}
