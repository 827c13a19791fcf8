import { MemoryFileSystem } from '@boresight/workspace';

/** A mod on its way into a page. */
export type SentFiles = readonly (readonly [path: string, base64: string])[];

/** It then lies at `/mod`. */
export function unpackFiles(sent: SentFiles): MemoryFileSystem {
  const files = new MemoryFileSystem();
  for (const [path, base64] of sent) {
    files.write(
      `/mod/${path}`,
      Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)),
    );
  }
  return files;
}
