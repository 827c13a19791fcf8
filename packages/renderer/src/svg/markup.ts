/** All but what XML allows in a document. Lone surrogates are among them. */
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Safe between tags and in a quoted attribute. */
export const escapeXml = (text: string): string =>
  text.replace(FORBIDDEN, '\ufffd').replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** A length in pixels, to a hundredth. */
export const pixels = (value: number): string => String(Math.round(value * 100) / 100);

/** A factor, to five figures. */
export const ratio = (value: number): string => String(Number(value.toPrecision(5)));

export const transform = (matrix: Float64Array): string =>
  `transform="matrix(${Array.from(matrix, (part, at) => (at < 4 ? ratio(part) : pixels(part))).join(' ')})"`;

export function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (const byte of bytes) binary += String.fromCharCode(byte);
  return btoa(binary);
}
