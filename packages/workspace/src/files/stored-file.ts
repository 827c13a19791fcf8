import type { Diagnostic, Severity } from '@boresight/base';
import { FormatError } from '@boresight/formats';

/** A file on disk or in an archive. */
export interface StoredFile {
  /** For a packed file, the archive's path and then the entry's name: a label, which leads nowhere on disk. */
  readonly path: string;
  readonly isPacked: boolean;
  readonly sizeBytes: number;
  /** The date of the file, or of its archive. */
  readonly modifiedMs: number;
  /** Throws a `FormatError` that says why it cannot. */
  read(): Uint8Array;
}

export const stampOf = ({ sizeBytes, modifiedMs }: StoredFile): string => `${sizeBytes}@${modifiedMs}`;

/** A disk that keeps whole seconds, as FAT does, gives two quick saves one date. */
export const hasCoarseDate = (file: StoredFile): boolean => !file.isPacked && file.modifiedMs % 1000 === 0;

export const lockedFile = (): FormatError => new FormatError('the file is locked, forbidden or gone');

export const unreadableFile = (path: string, reason: string, severity: Severity = 'warning'): Diagnostic => ({
  code: 'unreadable-file',
  severity,
  message: `${path}: ${reason}.`,
});

/** Gives a `FormatError` as a value, for callers that go on without the file. */
export function attempt<Value>(read: () => Value): Value | FormatError {
  try {
    return read();
  } catch (error) {
    if (error instanceof FormatError) return error;
    throw error;
  }
}
