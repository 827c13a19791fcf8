/** The name of the executable's asset that lists the others. Each of those is one file, gzipped. */
export const CONTENTS_ASSET = 'contents.json';
/** An executable can `require` a file on disk, but only such a file can `import` the command. */
export const START_FILE = 'start.cjs';

export interface Contents {
  /** The version and a hash of the files, so that two builds never share a folder. */
  readonly folderName: string;
  readonly files: readonly { readonly path: string; readonly sizeBytes: number }[];
}
