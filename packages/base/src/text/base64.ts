/** Older browsers lack their own. `Uint8Array.from` would take 20 ms over a page of 120 KB. */
export function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  const own = (Uint8Array as { fromBase64?: typeof fromBase64 }).fromBase64;
  if (own) return own(base64);
  const characters = atob(base64);
  const bytes = new Uint8Array(characters.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = characters.charCodeAt(at);
  return bytes;
}
