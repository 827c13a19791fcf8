import { type ClassDeclaration, originalOf, type Value } from '../syntax.ts';

/** What a class would count towards the limits, were it read again. */
export interface ClassSize {
  readonly tokenCount: number;
  /** 1 for a body without classes. */
  readonly depth: number;
}

const sizes = new WeakMap<ClassDeclaration, ClassSize>();

export function sizeOf(declaration: ClassDeclaration): ClassSize {
  const original = originalOf(declaration);
  let size = sizes.get(original);
  if (!size) {
    size = measure(original);
    sizes.set(original, size);
  }
  return size;
}

function measure({ parentName, body }: ClassDeclaration): ClassSize {
  // `class` and the name, the parent, and the two braces.
  let tokenCount = 2 + (parentName === undefined ? 0 : 1) + (body ? 2 : 0);
  let innerDepth = 0;
  for (const statement of body ?? []) {
    if (statement.kind === 'property') tokenCount += 1 + tokensIn(statement.value);
    else if (statement.kind === 'delete') tokenCount += 2;
    else {
      const inner = statement.original ? sizeOf(statement) : measure(statement);
      tokenCount += inner.tokenCount;
      innerDepth = Math.max(innerDepth, inner.depth);
    }
  }
  return { tokenCount, depth: body ? innerDepth + 1 : 0 };
}

const tokensIn = (value: Value): number =>
  value.kind === 'array' ? value.items.reduce((count, item) => count + tokensIn(item), 2) : 1;
