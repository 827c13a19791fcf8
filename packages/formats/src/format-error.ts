/** Bytes that cannot be read. The message is one line, written to follow the file's name and a colon. */
export class FormatError extends Error {
  override readonly name = 'FormatError';

  /** `line` counts from 1, for a format that is text. */
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}

export const truncated = (): FormatError => new FormatError('the file is cut short or damaged');
