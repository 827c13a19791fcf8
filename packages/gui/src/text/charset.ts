import { decodeText } from '@boresight/base';
import { Parser } from 'htmlparser2';

export interface DecodedHtml {
  readonly text: string;
  /** What the file declared, if that is no known charset. */
  readonly unknownCharset?: string;
}

/** A byte order mark decides, then a `<meta>` tag, then the bytes themselves. */
export function decodeHtml(bytes: Uint8Array): DecodedHtml {
  const { text, encoding, hasBom } = decodeText(bytes);
  const charset = hasBom || encoding.startsWith('utf-16') ? undefined : declaredCharset(text);
  // A tag that could be read as ASCII is wrong to say UTF-16.
  if (!charset || /^utf-?16/i.test(charset)) return { text };
  try {
    const decoder = new TextDecoder(charset);
    // Unless it streams, some versions of Node read Windows-1252 as Latin-1.
    return { text: decoder.decode(bytes, { stream: true }) + decoder.decode() };
  } catch {
    return { text, unknownCharset: charset };
  }
}

function declaredCharset(markup: string): string | undefined {
  let declared: string | undefined;
  const onopentag = (tag: string, { charset, content = '' }: Record<string, string>): void => {
    if (tag === 'meta') declared ??= charset ?? /charset\s*=\s*["']?([\w:.-]+)/i.exec(content)?.[1];
  };
  new Parser({ onopentag }).end(markup);
  return declared;
}
