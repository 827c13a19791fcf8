import { findSource, parseSourceName, type SourceRef } from '@boresight/parser';

/** The key that pins a source, spelt as in the reference: `pylonAmmo3`. */
export function stateKeyFor({ name, index, component }: SourceRef): string {
  return `${component ? `[${component}]` : ''}${findSource(name)?.name ?? name}${index ?? ''}`;
}

/** The key that pins a variable of an expression. */
export function stateKeyOf(variable: string): string {
  const source = parseSourceName(variable);
  return source ? stateKeyFor(source) : variable;
}

/** The slot's number, if the variable is a user value. */
export function userIndexOf(variable: string): number | undefined {
  const source = parseSourceName(variable);
  return source?.name === 'user' ? source.index : undefined;
}
