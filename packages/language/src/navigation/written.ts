import { type Location, locate } from '@boresight/base';
import type { ConfigClass, Statement } from '@boresight/config';
import type { Cursor } from '../cursor/cursor.ts';

/** A statement that stands in a file, or that a macro called there writes. */
export interface Written {
  readonly statement: Statement;
  readonly location: Location;
  readonly holder: ConfigClass;
  /** Of a class. Those from other files are left out. */
  readonly members: readonly Written[];
}

/** The statements of a file, as the first config to include it reads them. Takes a cursor at its start. */
export function writtenIn(cursor: Cursor): Written[] {
  function among(statements: readonly Statement[], holder: ConfigClass): Written[] {
    return statements.flatMap((statement) => {
      const location = locate(statement);
      if (location.file !== cursor.file) return [];
      const inner = statement.kind === 'class' && statement.body && holder.child(statement.name);
      const own = inner ? statement.body.filter(({ source }) => source === statement.source) : [];
      return { statement, location, holder, members: inner ? among(own, inner) : [] };
    });
  }
  const [spot] = cursor.spots();
  return spot ? among(spot.neighbours, spot.holder) : [];
}
