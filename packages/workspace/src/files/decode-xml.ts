import { decodeText } from '@boresight/base';

const DECLARED_ENCODING = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w-]+)/i;

/** Editors leave a declaration as it was when they save otherwise, so it only settles what the bytes do not. */
export function decodeXml(bytes: Uint8Array): string {
  const { text, encoding } = decodeText(bytes);
  const label = encoding === 'windows-1252' ? DECLARED_ENCODING.exec(text)?.[1] : undefined;
  const decoder = label === undefined ? undefined : decoderFor(label);
  return decoder && !/^(utf-|windows-1252)/.test(decoder.encoding) ? decoder.decode(bytes) : text;
}

function decoderFor(label: string): TextDecoder | undefined {
  try {
    return new TextDecoder(label);
  } catch {
    return undefined;
  }
}
