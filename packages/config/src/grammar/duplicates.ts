import { locate, type SourceMap } from '@boresight/base';
import { MOST_FAULT_OCCURRENCES } from '../limits.ts';
import { isShortAndDistinct } from '../names.ts';
import { error, type Fault } from '../preprocessor/faults.ts';
import type { Statement } from '../syntax.ts';

export interface Duplicate {
  readonly first: Statement;
  readonly again: Statement;
}

/** Names used twice in one body, at any depth. Included classes are left to their files, and repeated ones have none. */
export function duplicatesIn(
  body: readonly Statement[],
  source: SourceMap,
  found: Duplicate[] = [],
): Duplicate[] {
  const firsts = isShortAndDistinct(body) ? undefined : new Map<string, Statement>();
  for (const statement of body) {
    const first = firsts && note(statement, firsts);
    if (first && found.length <= MOST_FAULT_OCCURRENCES) found.push({ first, again: statement });
    if (statement.kind === 'class' && !statement.original && statement.body && statement.source === source)
      duplicatesIn(statement.body, source, found);
  }
  return found;
}

/** Gives the earlier statement that has the same name. */
function note(statement: Statement, firsts: Map<string, Statement>): Statement | undefined {
  const key = statement.name.toLowerCase();
  const first = statement.kind === 'delete' ? undefined : firsts.get(key);
  if (statement.kind === 'delete') firsts.delete(key);
  else if (!first) firsts.set(key, statement);
  return first;
}

export function faultOf({ first, again }: Duplicate): Fault {
  const { file, line } = locate(first);
  const where = `The first is at ${file.slice(file.lastIndexOf('/') + 1)}:${line}.`;
  if (first.kind !== 'class' && again.kind !== 'class')
    return error('duplicate-property', `${again.name} is already set in this class.`, `Keep one. ${where}`);
  if (first.kind === 'class' && again.kind === 'class' && !(first.body && again.body))
    return error('duplicate-class', 'A class of this name is already declared here.', `Keep one. ${where}`);
  const message = `A ${first.kind} of this name is already defined here.`;
  return error('duplicate-class', message, `Rename one, or join them. ${where}`);
}
