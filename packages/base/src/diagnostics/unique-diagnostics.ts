import type { Diagnostic } from './diagnostic.ts';

/**
 * Keeps the first of the diagnostics that say the same about the same written text. For text from a macro,
 * that is its place in the innermost definition, so a fault there counts once however often it expands.
 * One that is certain takes the place of one that rests on something that is not loaded.
 */
export function uniqueDiagnostics<Item extends Diagnostic>(diagnostics: Iterable<Item>): Item[] {
  const unique = new Map<string, Item>();
  for (const diagnostic of diagnostics) {
    const { code, message, location } = diagnostic;
    const place = location?.macros.at(-1) ?? location;
    const key = JSON.stringify([code, message, place?.file, place?.line, place?.column]);
    if (!unique.has(key) || (unique.get(key)!.restsOn && !diagnostic.restsOn)) unique.set(key, diagnostic);
  }
  return [...unique.values()];
}
