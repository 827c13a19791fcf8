import { InputError } from '@boresight/base';
import type { State, StateValue } from '../state.ts';
import { keyInfo } from './key-info.ts';
import { isNumber, parseValue } from './value.ts';

/** Reads one `key=value`. It is for `checkState` to say whether the key exists and the value suits it. */
export function parseStateEntry(entry: string): State {
  const at = entry.indexOf('=');
  const key = entry.slice(0, Math.max(at, 0)).trim();
  if (key === '') {
    throw new InputError(`"${entry}" is not of the form key=value`, {
      help: 'Write it like pitch=10, userText2=ARM or velocity=5,-3.',
    });
  }
  return { [key]: typedValue(key, entry.slice(at + 1)) };
}

/** Texts stay as they were typed: `userText1=007` keeps its zeros. */
function typedValue(key: string, text: string): StateValue {
  const { form } = keyInfo(key);
  const value = parseValue(text);
  if (form === 'text' || !isNumber(value)) return text;
  return form === 'number' || form === 'switch' || String(value.number) === text ? value.number : text;
}
