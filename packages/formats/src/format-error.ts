/** Bytes that cannot be read. The message is one line, written to follow the file's name and a colon. */
export class FormatError extends Error {
  override readonly name = 'FormatError';
}

export const truncated = (): FormatError => new FormatError('the file is cut short or damaged');
