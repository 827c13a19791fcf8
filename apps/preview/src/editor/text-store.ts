import type { DecodedText } from '@boresight/base';

/** A text file as it was when it was read. */
export interface TextFile extends DecodedText {
  /** Changes whenever the file's bytes do. Absent for a file that is gone. */
  readonly version: string | undefined;
  /** A file that is not can still be edited, drawn and downloaded. */
  readonly isWritable: boolean;
}

/** Where the editor reads and saves. A failure is an `Error` whose message is meant for the user. */
export interface TextStore {
  /** Names the project, to keep its drafts apart from others'. */
  readonly id: string;
  /** Undefined when there is no such file. */
  readText(file: string): Promise<TextFile | undefined>;
  /** Saves in the encoding of `base`, unless the file is no longer that. Without a base, creates it in UTF-8. */
  saveText(file: string, text: string, base: TextFile | undefined): Promise<TextFile | 'conflict'>;
}
