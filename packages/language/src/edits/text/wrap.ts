import type { TextEdit } from '@boresight/base';
import { applyEdits } from '@boresight/base';
import type { ConfigClass, Property } from '@boresight/config';
import { requireNoHeirs } from './heirs.ts';
import { freeName } from './insert.ts';
import { type NewClass, printProperties } from './print.ts';
import { indentAt, replace, type SourceText, type Stretch, startsLine, textOf } from './source-file.ts';
import { removeStretch, stretchOf } from './statements.ts';
import { inStyle, styleAt, withMargin } from './style.ts';

export interface Wrapper {
  /** By default the leaf's, with `Group` after it. */
  readonly name?: string;
  readonly properties?: NewClass['properties'];
  /** The leaf's own properties that are to move up to the group, as they are written. */
  readonly lifted?: readonly Property[];
}

/** Puts a class inside a new group, in its place. Only a group takes a colour, a condition or a clip. */
export function wrapInGroup(leaf: ConfigClass, wrapper: Wrapper, sourceText: SourceText): TextEdit {
  requireNoHeirs([leaf]);
  const stretch = stretchOf(leaf, leaf.outer!, sourceText);
  const lifted = (wrapper.lifted ?? []).map((property) => stretchOf(property, leaf, sourceText));
  const removals = lifted
    .map(removeStretch)
    .map((edit) => ({ ...edit, offset: edit.offset - stretch.start }));
  const name = wrapper.name ?? freeName(leaf.outer, `${leaf.name}Group`);
  const members = [...lifted.map(textOf), applyEdits(textOf(stretch), removals)];
  return replace(stretch, groupText(stretch, name, wrapper.properties, members));
}

/** A group to stand in the place of a stretch. Its members are text that was written at that margin. */
export function groupText(
  place: Stretch,
  name: string,
  properties: NewClass['properties'],
  members: readonly string[],
): string {
  const own = printProperties(properties);
  if (!startsLine(place.text, place.start)) return [`class ${name} {`, ...own, ...members, '};'].join(' ');
  const style = styleAt(place);
  const margin = indentAt(place.text, place.start);
  const inner = margin + style.indent;
  const heading = inStyle([`class ${name} {`, ...own].join('\n\t'), margin, style).trimStart();
  const body = members.map((member) => inner + withMargin(member, margin, inner) + style.lineEnd);
  return `${heading}${body.join('')}${margin}};`;
}
