import type { ConfigClass } from '@boresight/config';
import { CONTROL_SPECS } from '@boresight/gui';
import { CLASSES, type PropertySpec, SOURCES, type SourceType } from '@boresight/parser';
import type { Cursor } from '../cursor/cursor.ts';
import {
  holdsExpression,
  holdsPoints,
  isOfMfd,
  kindOf,
  type PropertyRow,
  valueRowAt,
} from '../cursor/kinds.ts';
import type { Spot } from '../cursor/spot.ts';
import { type AssetKind, assetKindOf, assetsOf } from '../help/assets.ts';
import { helpOnClass } from '../help/classes.ts';
import { helpOnKind, helpOnSource } from '../help/help.ts';
import { bonesAround } from '../navigation/bones.ts';
import { helpOnSlot, slotsOffered, slotTypeOf } from '../navigation/slots.ts';
import type { Completion } from './completion.ts';

/** `characters` are those of an item, where that is more than a word. */
interface Offer {
  readonly items: Completion[];
  readonly characters?: RegExp;
}

const PATH = /[\w\\.@-]/;
const STRING_KEY = /[\w$]/;

export function completeValue(spot: Spot, cursor: Cursor): Offer {
  const { holder, part } = spot;
  const row = valueRowAt(spot);
  const scalar = part.is === 'value' ? part.scalar : undefined;
  const typed = String(scalar?.value ?? '');
  const isQuoted = scalar !== undefined && spot.text[scalar.start] === '"';
  if (typed.startsWith('$')) return { items: stringsFor(holder, cursor), characters: STRING_KEY };
  if (!row) return { items: [] };

  // A control's `text` is a picture's path too.
  const isPicture = !isOfMfd(row) && row.name === 'text' && typed.includes('\\');
  const assetKind = isPicture ? 'texture' : assetKindOf(row);
  if (assetKind) {
    const items = assetsFor(assetKind, holder, cursor);
    const isPath = assetKind === 'texture' && (isQuoted || typed.includes('\\'));
    return { items: isQuoted ? items : items.map(inQuotes), ...(isPath && { characters: PATH }) };
  }
  if (row.name === 'text' || row.name === 'tooltip') return { items: stringsFor(holder, cursor) };
  return { items: wordsFor(row, holder) };
}

const inQuotes = (item: Completion): Completion => ({ ...item, text: `"${item.label}"` });

const assetsFor = (kind: AssetKind, holder: ConfigClass, { project }: Cursor): Completion[] =>
  assetsOf(kind, project, holder).map((help) => ({
    label: help.title,
    kind: kind === 'texture' ? 'file' : 'constant',
    detail: kind,
    help,
  }));

function stringsFor(holder: ConfigClass, { project }: Cursor): Completion[] {
  const { source, start, end } = holder;
  return project.workspace.stringKeys().map(({ id }) => ({
    label: `$${id}`,
    kind: 'text',
    detail: holder.toText({ kind: 'string', value: `$${id}`, source, start, end }),
  }));
}

function wordsFor(row: PropertyRow, holder: ConfigClass): Completion[] {
  if (row.name === 'type') return isOfMfd(row) ? typesFor(holder) : CONTROL_TYPES;
  if (row.choices) return row.choices.map((label) => ({ label, kind: 'constant' }));
  if (row.type === 'names') return holder.ownClasses().map(({ name }) => ({ label: name, kind: 'class' }));
  if (holdsPoints(row)) return bonesFor(holder);
  if (!isOfMfd(row)) return [];
  if (row.name === 'sourceIndex') return slotNumbersFor(holder);
  return row.type === 'source' || holdsExpression(row) ? sourcesFor(row, holder) : [];
}

const typesFor = (holder: ConfigClass): Completion[] =>
  CLASSES.filter(({ role }) => role === kindOf(holder)?.role).map((kind) => ({
    label: kind.name,
    kind: 'constant',
    detail: kind.role,
    help: helpOnKind(kind),
  }));

/** The number is written, since few mods define the game's macros for them. */
const CONTROL_TYPES: Completion[] = CONTROL_SPECS.flatMap((kind) =>
  Object.entries(kind.types ?? {}).map(([number, macro]) => ({
    label: macro,
    kind: 'constant' as const,
    detail: number,
    help: helpOnKind(kind),
    text: number,
  })),
);

const bonesFor = (holder: ConfigClass): Completion[] =>
  [...bonesAround(holder).values()].map((bone) => ({
    label: bone.name,
    kind: 'class',
    detail: `${kindOf(bone)?.name} bone`,
    help: helpOnClass(bone),
  }));

function sourcesFor({ sourceTypes = ['float'] }: PropertySpec, holder: ConfigClass): Completion[] {
  const takes = (type: SourceType): boolean =>
    sourceTypes.includes(type) || (type === 'condition' && sourceTypes.includes('float'));
  const sources = SOURCES.filter(({ type }) => takes(type));
  const slots = sources.flatMap(({ name, indexedBy }) =>
    indexedBy === 'user' ? slotsOffered(name, holder) : [],
  );
  return [
    ...sources.map((one) => ({ label: one.name, detail: one.type, help: helpOnSource(one) })),
    ...slots.map((slot) => ({
      label: slot.type + slot.index,
      detail: 'slot',
      help: helpOnSlot(slot, holder),
    })),
  ].map((item) => ({ ...item, kind: 'source' }));
}

function slotNumbersFor(holder: ConfigClass): Completion[] {
  const type = slotTypeOf(holder.text('source') ?? '');
  return (type ? slotsOffered(type, holder) : []).map((slot) => ({
    label: String(slot.index),
    kind: 'constant',
    detail: slot.type + slot.index,
    help: helpOnSlot(slot, holder),
  }));
}
