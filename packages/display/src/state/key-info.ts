import { findSource, parseSourceName, type SourceRef } from '@boresight/parser';
import { STATE_KEYS, type StateKey } from './keys.ts';

/** What a key means. A few keys, such as `heading`, both steer and name a source. */
export interface KeyInfo {
  /** The same for every spelling of the key. */
  readonly id: string;
  /** `weapon` takes a direction or a name, and `weapon2` a switch or a name. Unknown keys have no form. */
  readonly form: 'number' | 'switch' | 'text' | 'direction' | 'weapon' | undefined;
  readonly steering?: StateKey | undefined;
  readonly source?: SourceRef | undefined;
}

const STEERING = new Map(STATE_KEYS.map((entry) => [entry.key.toLowerCase(), entry]));
const FORMS = { float: 'number', condition: 'switch', vector: 'direction', string: 'text' } as const;

export function keyInfo(key: string): KeyInfo {
  const name = key.trim().toLowerCase();
  const steering = STEERING.get(name);
  const source = parseSourceName(name);
  if (source) return { id: sourceId(source), form: formOf(source), steering, source };
  const numbered = /^(pylon|hiddenselection)(\d{1,9})$/.exec(name);
  return numbered
    ? { id: `${numbered[1]}${Number(numbered[2])}`, form: 'text' }
    : { id: name, form: steering?.type, steering };
}

/** A user value or text without a number is the first. */
export function sourceId({ name, index, component }: SourceRef): string {
  const { indexedBy } = findSource(name, name === 'weapon' ? 'string' : undefined) ?? {};
  const number = indexedBy === 'user' ? (index ?? 0) : index;
  return `${component ? `[${component}]` : ''}${name}${indexedBy ? (number ?? '') : ''}`;
}

/** Screen overlays share the state, and check their own keys. */
export function isOverlayKey(key: string): boolean {
  return key.includes('.') || ['screen', 'interfacesize', 'monitors'].includes(key.toLowerCase());
}

function formOf({ name, component }: SourceRef): KeyInfo['form'] {
  if (component) return 'number';
  return name === 'weapon' ? 'weapon' : FORMS[findSource(name)!.type];
}
