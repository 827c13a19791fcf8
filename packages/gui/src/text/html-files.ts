import type { GuiHost } from '../host.ts';
import { MOST_HTML_BYTES } from '../limits.ts';
import { decodeHtml } from './charset.ts';
import { parseHtml, type Section } from './html.ts';

export interface HtmlFile {
  readonly sections: readonly Section[];
  readonly fault?: 'missing' | 'too-large';
  readonly unknownCharset?: string | undefined;
}

/** Reads each file once. */
export class HtmlFiles {
  private readonly files = new Map<string, HtmlFile>();

  constructor(private readonly host: GuiHost) {}

  get(filename: string): HtmlFile {
    let file = this.files.get(filename);
    if (!file) {
      file = this.read(filename);
      this.files.set(filename, file);
    }
    return file;
  }

  private read(filename: string): HtmlFile {
    if (filename === '') return { sections: [] };
    const bytes = this.host.readFile(filename);
    if (!bytes) return { sections: [], fault: 'missing' };
    if (bytes.length > MOST_HTML_BYTES) return { sections: [], fault: 'too-large' };
    const { text, unknownCharset } = decodeHtml(bytes);
    return { sections: parseHtml(text), unknownCharset };
  }
}
