import { COUNT_NAMES, type ProfileScope, walkScopes } from './scope.ts';

/** A table with a row for each scope, indented as a tree. */
export function formatProfile(root: ProfileScope): string {
  const rows = [
    ['scope', 'ms', ...COUNT_NAMES],
    ...[...walkScopes(root)].map(([{ name, milliseconds, counts }, depth]) => [
      '  '.repeat(depth) + name,
      milliseconds.toFixed(3),
      ...COUNT_NAMES.map((count) => String(counts[count])),
    ]),
  ];
  const widths = rows[0]!.map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column]!.length), 0),
  );
  const lines = rows.map((row) =>
    row
      .map((cell, column) => (column === 0 ? cell.padEnd(widths[0]!) : cell.padStart(widths[column]!)))
      .join('  '),
  );
  return `${lines.join('\n')}\n\nThe times are Boresight's own, not the game's. The counts cost time in both.\n`;
}
