export const NEW_PROJECT_FILE = 'version = 1\n';

/** The text with a table at its end, after an empty line and with its own line ends. */
export function withTable(text: string, table: string): string {
  const gap = text.endsWith('\n') ? '\n' : '\n\n';
  return text + (gap + table).replaceAll('\n', text.includes('\r\n') ? '\r\n' : '\n');
}
