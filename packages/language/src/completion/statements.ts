import type { ConfigClass, Property } from '@boresight/config';
import { classesByName } from '@boresight/parser';
import { isArray, isOfMfd, kindOf, type PropertyRow } from '../cursor/kinds.ts';
import type { Spot } from '../cursor/spot.ts';
import { helpOnProperty } from '../help/help.ts';
import type { Completion } from './completion.ts';
import { snippetsFor } from './snippets.ts';

/** The properties that a class does not set yet, and the classes that it may hold. `renamed` has its `=` already. */
export function statementsFor(holder: ConfigClass, renamed?: Property): Completion[] {
  const others = holder.ownProperties().filter(({ name }) => name !== renamed?.name);
  const taken = new Set(others.map(({ name }) => name.toLowerCase()));
  const rows = (kindOf(holder)?.properties ?? []).filter(({ name }) => !taken.has(name.toLowerCase()));
  const rankOf = (row: PropertyRow): number =>
    isOfMfd(row)
      ? Number(row.hasNoEffect ?? false) - Number(row.isRequired === true && !holder.value(row.name))
      : Number(row.isNotDrawn ?? false);
  const properties = rows
    .sort((a, b) => rankOf(a) - rankOf(b))
    .map(
      (row): Completion => ({
        label: row.name,
        kind: 'property',
        detail: row.type,
        help: helpOnProperty(row),
        ...(!renamed && { snippet: isArray(row) ? `${row.name}[] = {\${1}};` : `${row.name} = \${1};` }),
      }),
    );
  return renamed ? properties : [...properties, ...snippetsFor(holder)];
}

const completionOf = (configClass: ConfigClass): Completion => ({
  label: configClass.name,
  kind: 'class',
  detail: configClass.text('type'),
});

/** The classes that it inherits, and has not written again. */
export const restatable = (holder: ConfigClass): Completion[] =>
  [...classesByName(holder).values()].filter(({ outer }) => outer !== holder).map(completionOf);

/** The classes that come before a heading in each class round it, and those that these inherit. Nearest first. */
export function parentsFor({ holder, classes, statement, part }: Spot): Completion[] {
  const heir = part.is === 'parent-name' ? part.named : undefined;
  const scopes: Completion[][] = [];
  let last: ConfigClass | undefined = heir ?? (statement && holder.child(statement.name));
  for (let scope: ConfigClass | undefined = holder; scope; scope = scope.outer) {
    const own = scope.ownClasses();
    const count = last ? own.indexOf(last) + Number(last !== heir) : own.length;
    // Of the game's thousands of classes, only those that this config declares can be parents.
    const declared = classes[scope.path.split('/').filter(Boolean).length]?.body ?? [];
    const names = new Set(declared.map(({ name }) => name.toLowerCase()));
    const earlier = own.slice(0, count).filter(({ name }) => names.has(name.toLowerCase()));
    scopes.push([...earlier.reverse(), ...classesByName(scope.parent).values()].map(completionOf));
    last = scope;
  }
  return scopes.flat();
}
