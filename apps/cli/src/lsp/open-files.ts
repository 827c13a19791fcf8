import { fileURLToPath, pathToFileURL } from 'node:url';
import { absolutePath } from '@boresight/workspace/node';

/** Editors spell a URI in their own way, such as `c%3A`, and know a document only by that spelling. */
export class OpenFiles {
  private readonly filesByUri = new Map<string, string>();

  get all(): string[] {
    return [...this.filesByUri.values()];
  }

  /** Gives nothing for what is no file, such as a git revision. */
  open(uri: string): string | undefined {
    if (uri.startsWith('file:') && !this.filesByUri.has(uri))
      this.filesByUri.set(uri, absolutePath(fileURLToPath(uri)));
    return this.fileOf(uri);
  }

  close(uri: string): void {
    this.filesByUri.delete(uri);
  }

  fileOf(uri: string): string | undefined {
    return this.filesByUri.get(uri);
  }

  uriOf(file: string): string {
    return [...this.filesByUri].find(([, open]) => open === file)?.[0] ?? pathToFileURL(file).href;
  }
}
