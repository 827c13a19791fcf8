import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';

/** A hash of the built code, which lies beside this file. A version number would miss a build between releases. */
export function buildHash(): string | undefined {
  const folder = new URL('.', import.meta.url);
  const scripts = readdirSync(folder).filter((name) => name.endsWith('.js'));
  if (scripts.length === 0) return undefined;
  const hash = createHash('sha256');
  for (const name of scripts.sort()) hash.update(readFileSync(new URL(name, folder)));
  return hash.digest('hex');
}
