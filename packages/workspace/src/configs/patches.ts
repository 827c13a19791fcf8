import type { ClassDeclaration, ConfigUnit, Statement, StringValue } from '@boresight/config';

/** What a config's `CfgPatches` says. */
export interface Patches {
  /** In lower case. */
  readonly names: readonly string[];
  readonly required: readonly StringValue[];
}

const patchesByUnit = new WeakMap<ConfigUnit, Patches>();

const classesIn = (body: readonly Statement[] = []): ClassDeclaration[] =>
  body.filter((statement) => statement.kind === 'class');

export function patchesOf(unit: ConfigUnit): Patches {
  let patches = patchesByUnit.get(unit);
  if (!patches) {
    const lists = classesIn(unit.statements).filter(({ name }) => name.toLowerCase() === 'cfgpatches');
    const addons = lists.flatMap((list) => classesIn(list.body)).filter((addon) => addon.body);
    patches = { names: addons.map(({ name }) => name.toLowerCase()), required: addons.flatMap(requiredBy) };
    patchesByUnit.set(unit, patches);
  }
  return patches;
}

function requiredBy({ body = [] }: ClassDeclaration): StringValue[] {
  return body.flatMap((statement) => {
    if (statement.kind !== 'property' || statement.name.toLowerCase() !== 'requiredaddons') return [];
    const items = statement.value.kind === 'array' ? statement.value.items : [];
    return items.filter((item) => item.kind === 'string').filter((item) => item.value !== '');
  });
}

/** A config's text as far as the end of its `CfgPatches`, if that stands in the file itself. */
export function upToEndOfPatches(text: string): string | undefined {
  const start = text.search(/^[ \t]*class\s+CfgPatches\b/im);
  if (start < 0) return undefined;
  let depth = 0;
  for (const token of text.slice(start).matchAll(/"[^"\n]*"|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|[{}]/g)) {
    if (token[0] === '{') depth++;
    else if (token[0] === '}' && --depth === 0) return `${text.slice(0, start + token.index)}};`;
  }
  return undefined;
}
