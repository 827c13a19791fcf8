// A UTF-8 file gets stray bytes when an editor in another encoding adds to it. Each is read as the unpaired
// surrogate U+DC00 + byte, which valid UTF-8 cannot hold, so that saving gives that byte back.

const FIRST_ESCAPE = 0xdc00;
const ESCAPE = /([\udc80-\udcff])/u;

/** In text with a character for each byte: a well-formed sequence of several bytes, or else a stray byte. */
const NON_ASCII =
  /([\xc2-\xdf][\x80-\xbf]|(?!\xe0[\x80-\x9f]|\xed[\xa0-\xbf])[\xe0-\xef][\x80-\xbf]{2}|(?!\xf0[\x80-\x8f]|\xf4[\x90-\xbf])[\xf0-\xf4][\x80-\xbf]{3})|[\x80-\xff]/g;

/** Decodes faulty UTF-8, given as a character for each byte. Undefined if most of it is no UTF-8 at all. */
export function decodeWithStrayBytes(byteText: string): string | undefined {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  let wellFormedLead = 0;
  const text = byteText.replace(NON_ASCII, (stray, sequence: string | undefined) => {
    wellFormedLead += sequence ? 1 : -1;
    if (!sequence) return String.fromCharCode(FIRST_ESCAPE + stray.charCodeAt(0));
    return decoder.decode(Uint8Array.from(sequence, (byte) => byte.charCodeAt(0)));
  });
  return wellFormedLead > 0 ? text : undefined;
}

export function encodeWithStrayBytes(text: string): Uint8Array {
  const encoder = new TextEncoder();
  const bytes = new Uint8Array(text.length * 3);
  let length = 0;
  for (const piece of text.split(ESCAPE)) {
    if (ESCAPE.test(piece)) bytes[length++] = piece.charCodeAt(0) - FIRST_ESCAPE;
    else length += encoder.encodeInto(piece, bytes.subarray(length)).written;
  }
  return bytes.slice(0, length);
}
