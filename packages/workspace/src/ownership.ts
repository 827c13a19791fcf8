import { locate, type SourceMap } from '@boresight/base';
import type { ClassDeclaration, ConfigClass, Statement } from '@boresight/config';

export type Owns = (configClass: ConfigClass) => boolean;

/** Owns the classes that these top-level statements, or any inside them, give a body. */
export function ownsWrittenIn(topLevel: readonly Statement[]): Owns {
  const statementsByClass = new WeakMap<ConfigClass, ReadonlySet<Statement>>();

  function ownedStatementsOf(configClass: ConfigClass): ReadonlySet<Statement> {
    let statements = statementsByClass.get(configClass);
    if (!statements) {
      const bodies = ownedDeclarationsOf(configClass).flatMap(({ body = [] }) => body);
      statements = new Set(configClass.outer ? bodies : topLevel);
      statementsByClass.set(configClass, statements);
    }
    return statements;
  }

  function ownedDeclarationsOf({ outer, declarations }: ConfigClass): ClassDeclaration[] {
    return declarations.filter((one) => outer && ownedStatementsOf(outer).has(one) && one.body);
  }

  return (configClass) => !configClass.outer || ownedDeclarationsOf(configClass).length > 0;
}

/**
 * Owns the classes of a config that hold something written in one file of it, and their heirs there. A file
 * that holds no whole statement, such as a header of macros, counts for the whole config.
 */
export function ownsHeldBy(file: string, topLevel: readonly Statement[]): Owns {
  const inConfig = ownsWrittenIn(topLevel);
  const isFileBySource = new Map<SourceMap, boolean>();
  const holdsByClass = new Map<Statement, boolean>();

  // Locating is slow, and the statements of one included file share a source.
  function isInFile(statement: Statement): boolean {
    if (!isFileBySource.has(statement.source)) {
      isFileBySource.set(statement.source, locate(statement).file === file);
    }
    return isFileBySource.get(statement.source)!;
  }

  function holds(statement: Statement): boolean {
    if (isInFile(statement)) return true;
    if (statement.kind !== 'class') return false;
    if (!holdsByClass.has(statement)) holdsByClass.set(statement, statement.body?.some(holds) ?? false);
    return holdsByClass.get(statement)!;
  }

  function holdsOrInherits(configClass: ConfigClass | undefined): boolean {
    if (!configClass || !inConfig(configClass)) return false;
    return configClass.declarations.some(holds) || holdsOrInherits(configClass.parent);
  }

  return topLevel.some(holds) ? holdsOrInherits : inConfig;
}
