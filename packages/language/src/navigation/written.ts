import { locate } from '@boresight/base';
import type { ConfigClass, Statement } from '@boresight/config';
import type { Cursor } from '../cursor/cursor.ts';

/** A statement that stands in a file, or that a macro called there writes. */
export interface Written {
  readonly statement: Statement;
  readonly holder: ConfigClass;
  /** Of a class. Some may be from an include that shares a brace or a statement with the file. */
  readonly members: readonly Written[];
}

/** The statements of a file, as the first config to include it reads them. Takes a cursor at its start. */
export function writtenIn(cursor: Cursor): Written[] {
  // Locating is slow, and most statements of a page come from macros, so those within a class are taken on trust.
  function among(statements: readonly Statement[], holder: ConfigClass): Written[] {
    return statements.map((statement) => {
      const inner = statement.kind === 'class' && statement.body && holder.child(statement.name);
      const own = inner ? statement.body.filter(({ source }) => source === statement.source) : [];
      return { statement, holder, members: inner ? among(own, inner) : [] };
    });
  }
  const [spot] = cursor.spots();
  const statements = spot?.neighbours.filter((statement) => locate(statement).file === cursor.file) ?? [];
  return spot ? among(statements, spot.holder) : [];
}
