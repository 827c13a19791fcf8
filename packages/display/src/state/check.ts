import { suggest } from '@boresight/base';
import { SOURCES } from '@boresight/parser';
import type { State, StateValue } from '../state.ts';
import { isOverlayKey, type KeyInfo, keyInfo } from './key-info.ts';
import { STATE_KEYS } from './keys.ts';
import { isDirection, isNone, isNumber, parseClock, parseDate, parseValue, type Value } from './value.ts';

export interface StateFault {
  readonly key: string;
  readonly message: string;
  readonly help?: string;
}

/** Unknown keys, and values that do not suit their key. The aircraft ignores both. */
export function checkState(state: State): StateFault[] {
  return Object.entries(state).flatMap(([key, value]) => checkKey(key) ?? checkValue(key, value) ?? []);
}

export function checkKey(key: string): StateFault | undefined {
  const { id, form } = keyInfo(key);
  if (id === 'static') return { key, message: `"${key}" is a text’s own, and cannot be set` };
  if (form || isOverlayKey(key)) return undefined;
  const near = nearestKey(key);
  return {
    key,
    message: `There is no state key "${key}"`,
    help: near
      ? `Did you mean "${near}"?`
      : 'A key is the name of a source, or steers the aircraft as pitch does.',
  };
}

function checkValue(key: string, given: StateValue): StateFault | undefined {
  const info = keyInfo(key);
  const value = parseValue(given);
  const wanted = expectation(info, value);
  if (!wanted) return undefined;
  const help = helpFor(info, value);
  return { key, message: `"${key}" takes ${wanted}, not "${given}"`, ...(help && { help }) };
}

/** What the key takes, if the value is not that. */
function expectation({ id, form, steering }: KeyInfo, value: Value): string | undefined {
  const choices = steering?.choices;
  if (choices && !choices.includes(value.word)) return `one of ${choices.join(', ')}`;
  if (id === 'clock' && Number.isNaN(parseClock(value.word))) return 'a time such as 14:30:05';
  if (id === 'date' && Number.isNaN(parseDate(value.word))) return 'a date such as 2035-06-24';
  if (form === 'number' && !isNumber(value)) return 'a number';
  if (form === 'switch' && !isNumber(value)) return '0 or 1';
  if (form === 'direction' && !isDirection(value) && !isNone(value)) return 'azimuth,elevation or none';
  return undefined;
}

function helpFor({ form, steering }: KeyInfo, value: Value): string | undefined {
  if (form === 'direction') return 'Both are degrees: 5,-3 is 5 to the right and 3 down.';
  if (form === 'number' && isDirection(value))
    return 'Write decimals with a point, and thousands without a comma.';
  const near = suggest(value.word, steering?.choices ?? []);
  return near && `Did you mean "${near}"?`;
}

function nearestKey(key: string): string | undefined {
  const digits = /\d{1,9}$/.exec(key)?.[0];
  const sources = SOURCES.map(({ name, indexedBy }) => (indexedBy ? `${name}${digits ?? ''}` : name));
  const keys = [
    ...STATE_KEYS.map((entry) => entry.key),
    ...sources,
    `pylon${digits ?? 1}`,
    `hiddenSelection${digits ?? 0}`,
  ];
  const begun = (candidate: string): boolean =>
    key.length > 2 && candidate.toLowerCase().startsWith(key.toLowerCase());
  return suggest(key, keys) ?? keys.find(begun);
}
