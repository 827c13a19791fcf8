import type { ConfigClass, Value } from '@boresight/config';
import { onDefaultScreen } from '@boresight/gui';
import { formatNumber } from '@boresight/sqf';
import { isOfMfd, type PropertyRow, rowOf } from '../cursor/kinds.ts';
import { rootOf } from '../edits/text/heirs.ts';
import { card, type Help, oneLine, shortened } from './help.ts';

const WORDS: readonly PropertyRow['type'][] = ['text', 'source', 'font', 'texture', 'code', 'names'];

/** Reads the values of one property as the game would: after macros, arithmetic and translation. */
class Reading {
  isForOneScreen = false;

  constructor(
    private readonly holder: ConfigClass,
    private readonly row: PropertyRow | undefined,
  ) {}

  print(value: Value): string {
    if (value.kind === 'array') return `{${value.items.map((item) => this.print(item)).join(', ')}}`;
    const isWords = this.row && WORDS.includes(this.row.type);
    const number = isWords ? undefined : (this.holder.toNumber(value) ?? this.onScreen(value));
    if (number !== undefined) return Number.isInteger(number) ? String(number) : formatNumber(number);
    return `"${oneLine(this.holder.toText(value) ?? '').replaceAll('"', '""')}"`;
  }

  private onScreen(value: Value): number | undefined {
    if (value.kind !== 'string' || !this.row || isOfMfd(this.row)) return undefined;
    const number = onDefaultScreen(rootOf(this.holder), value.value);
    this.isForOneScreen ||= number !== undefined;
    return number;
  }
}

export function helpOnValue(holder: ConfigClass, name: string, value: Value): Help {
  const reading = new Reading(holder, rowOf(holder, name));
  const title = shortened(`${name}${value.kind === 'array' ? '[]' : ''} = ${reading.print(value)};`);
  return card(title, undefined, reading.isForOneScreen && 'at the default resolution and interface size');
}
