import { type Diagnostic, decodeText, placeAt, type Report } from '@boresight/base';
import { FormatError, isBinarisedConfig, isBinarisedStringtable } from '@boresight/formats';
import type { Memo } from '../memo.ts';
import { decodeXml } from './decode-xml.ts';
import { attempt, hasCoarseDate, type StoredFile, stampOf, unreadableFile } from './stored-file.ts';

/** Text, or the bytes of a binarised file, whatever its name. */
export type Content = string | Uint8Array;

export interface KeptContent {
  readonly stamp: string;
  readonly content: Content | FormatError;
  readonly hadReturnsOnly: boolean;
}

const MOST_BYTES = 128 * 1024 * 1024;

export const readContent = (file: StoredFile): Content => withLineFeeds(decode(file));

function decode(file: StoredFile): Content {
  if (file.sizeBytes > MOST_BYTES) {
    throw new FormatError(
      `the file is too large: it exceeds the limit of ${MOST_BYTES.toLocaleString('en-US')} bytes`,
    );
  }
  const bytes = file.read();
  if (isBinarisedConfig(bytes) || isBinarisedStringtable(bytes)) return bytes;
  return /\.(xml|html?)$/i.test(file.path) ? decodeXml(bytes) : decodeText(bytes).text;
}

/** Where lines end in a carriage return alone, the first comment would swallow the file. Offsets stay. */
const withLineFeeds = (content: Content): Content =>
  typeof content === 'string' && !content.includes('\n') ? content.replaceAll('\r', '\n') : content;

const CONFIG_TEXT = /\.(cpp|hpp|h|inc|ext)$/i;

const returnsOnly = (path: string): Diagnostic => ({
  code: 'line-ends',
  severity: 'warning',
  message: 'The lines of this file end in CR alone, so the game reads it as one line.',
  help: 'Save it with CRLF or LF line ends.',
  location: placeAt(path, '', 0),
});

export const notText = (file: StoredFile, content: Uint8Array | FormatError): Diagnostic =>
  unreadableFile(
    file.path,
    content instanceof FormatError ? content.message : 'the file is binarised, not text',
  );

/** What files hold during one load, unsaved text included. */
export class Contents {
  private readonly byPath = new Map<string, Content | FormatError>();

  constructor(
    private readonly kept: Memo<KeptContent>,
    private readonly overlay: ReadonlyMap<string, string>,
    private readonly report: Report,
  ) {}

  of(file: StoredFile): Content | FormatError {
    const content = this.byPath.get(file.path) ?? this.overlay.get(file.path) ?? this.read(file);
    this.byPath.set(file.path, content);
    return content;
  }

  /** Reports a file that is unreadable or binarised. */
  text(file: StoredFile): string | undefined {
    const content = this.of(file);
    if (typeof content === 'string') return content;
    this.report(notText(file, content));
    return undefined;
  }

  /** Of a file that this load has read. */
  knownText(path: string): string | undefined {
    const content = this.byPath.get(path);
    return typeof content === 'string' ? content : undefined;
  }

  private read(file: StoredFile): Content | FormatError {
    const stamp = stampOf(file);
    const isValid = (kept: KeptContent): boolean =>
      kept.stamp === stamp && !(kept.content instanceof FormatError) && !hasCoarseDate(file);
    const { content, hadReturnsOnly } = this.kept.get(file.path, isValid, () => {
      const saved = attempt(() => decode(file));
      const content = saved instanceof FormatError ? saved : withLineFeeds(saved);
      return { stamp, content, hadReturnsOnly: content !== saved };
    });
    if (hadReturnsOnly && CONFIG_TEXT.test(file.path)) this.report(returnsOnly(file.path));
    return content;
  }
}
