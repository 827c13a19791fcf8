import { STRINGTABLE_KEY } from '@boresight/config';
import { findSource, parseSourceName } from '@boresight/parser';
import type { Project } from '@boresight/project';
import { formatNumber } from '@boresight/sqf';
import type { Cursor } from '../cursor/cursor.ts';
import { holdsExpression, isOfMfd, kindOf, rowOf, valueRowAt } from '../cursor/kinds.ts';
import type { Spot } from '../cursor/spot.ts';
import { boneAt } from '../navigation/bones.ts';
import { helpOnSlot, slotAt } from '../navigation/slots.ts';
import { assetKindOf, helpOnAsset } from './assets.ts';
import { helpOnClass } from './classes.ts';
import {
  card,
  type Help,
  type Hover,
  helpOnKind,
  helpOnMacro,
  helpOnProperty,
  helpOnSource,
  oneLine,
  shortened,
} from './help.ts';
import { helpOnValue } from './values.ts';

export function hover(cursor: Cursor): Hover | undefined {
  if (cursor.word === '') return undefined;
  const { macro, project } = cursor;
  const spot = cursor.spots().find(({ kind }) => kind === 'text' || kind === 'macro');
  const cards = [
    macro && helpOnMacro(macro),
    spot?.kind === 'macro' ? helpOnOutput(spot) : undefined,
    // A macro that writes whole statements starts with one of them, but is not about it.
    spot && (spot.kind === 'text' || spot.part.is === 'value') ? helpOnWord(spot, project) : undefined,
    spot && helpOnResult(spot, cursor),
  ].filter((one) => one !== undefined);
  return cards.length > 0 ? { place: cursor.wordPlace, cards } : undefined;
}

/** What a macro or a parameter gives here, unless its definition says just that. */
function helpOnOutput({ text, start, end, macro, holder, part }: Spot): Help | undefined {
  const output = oneLine(text.slice(start, end));
  const value = part.is === 'value' && part.scalar;
  const number = value ? holder.toNumber({ ...value, kind: 'string', value: output }) : undefined;
  const title = number === undefined ? shortened(output) : formatNumber(number);
  return macro && helpOnMacro(macro).title.endsWith(` ${title}`)
    ? undefined
    : card(title, undefined, 'what it gives here');
}

function helpOnWord(spot: Spot, project: Project): Help | undefined {
  const { part, holder } = spot;
  if (part.is === 'class-name') return part.named && helpOnClass(part.named);
  if (part.is === 'parent-name') return part.named?.parent && helpOnClass(part.named.parent);
  if (part.is === 'property-name') {
    const row = rowOf(holder, part.property.name);
    return row && helpOnProperty(row);
  }
  return helpOnValueWord(spot, project);
}

function helpOnValueWord(spot: Spot, project: Project): Help | undefined {
  const { part, holder, word } = spot;
  if (part.is !== 'value' || !part.scalar) return undefined;
  const text = String(part.scalar.value).trim();
  if (STRINGTABLE_KEY.test(text)) {
    const translation = holder.toText(part.scalar)!;
    return card(text, undefined, translation === text ? 'in no stringtable' : shortened(translation));
  }
  const bone = boneAt(spot);
  if (bone) return helpOnClass(bone);
  const slot = slotAt(spot);
  if (slot) return helpOnSlot(slot, holder);

  const row = valueRowAt(spot);
  if (!row) return undefined;
  if (row.name === 'type') return helpOnKind(kindOf(holder)!);
  const assetKind = assetKindOf(row);
  if (assetKind) return helpOnAsset(assetKind, text, project, holder);
  const name = isOfMfd(row) && (row.type === 'source' || holdsExpression(row)) && parseSourceName(word)?.name;
  const source = name && (findSource(name, row.sourceTypes?.[0] ?? 'float') ?? findSource(name));
  return source ? helpOnSource(source) : undefined;
}

/** The whole value, where macros or arithmetic have made something else of what is written. */
function helpOnResult({ part, holder }: Spot, { text, wordStart, lineBefore }: Cursor): Help | undefined {
  if (part.is !== 'value' && part.is !== 'property-name') return undefined;
  const { name, value } = part.property;
  const help = helpOnValue(holder, name, value);
  const bare = (code: string): string => code.replace(/[\s";]/g, '');
  const written = text.slice(wordStart - lineBefore.length, wordStart + 4 * help.title.length);
  return bare(written).includes(bare(help.title)) ? undefined : help;
}
