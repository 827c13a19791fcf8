import type { ConfigClass } from '@boresight/config';
import { kindOf } from '../cursor/kinds.ts';
import { card, type Help, helpOnKind } from './help.ts';
import { helpOnValue } from './values.ts';

const MOST_PROPERTIES = 10;

/** With what it has or inherits of the properties that its kind takes. */
export function helpOnClass(configClass: ConfigClass): Help {
  const { name, parentName, isDefined } = configClass;
  const kind = kindOf(configClass);
  const heading = `class ${name}${parentName ? `: ${parentName}` : ''}`;
  if (!isDefined) return card(`${heading};`, 'It is only declared: what defines it is not loaded.');
  const lines = (kind?.properties ?? []).flatMap((row) => {
    const value = configClass.value(row.name);
    return value && row.type !== 'points' && row.type !== 'faces' ? [{ name: row.name, value }] : [];
  });
  const shown = lines
    .slice(0, MOST_PROPERTIES)
    .map((line) => helpOnValue(configClass, line.name, line.value).title);
  if (lines.length > MOST_PROPERTIES) shown.push('…');
  const title = shown.length > 0 ? [`${heading} {`, ...shown].join('\n    ').concat('\n};') : heading;
  return kind ? { ...helpOnKind(kind), title } : card(title, undefined);
}
