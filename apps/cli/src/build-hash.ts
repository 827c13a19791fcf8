import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { bundled } from './bundled.ts';

/** A hash of the built code. A version number would miss a build between releases. */
export function buildHash(): string | undefined {
  const scripts = readdirSync(bundled('.')).filter((name) => /\.c?js$/.test(name));
  if (scripts.length === 0) return undefined;
  const hash = createHash('sha256');
  for (const name of scripts.sort()) hash.update(readFileSync(bundled(name)));
  return hash.digest('hex');
}
