/** Stands for all paths in a list of changes, when some may have been missed. */
export const EVERY_PATH = '*';

export function routeUrl(route: string, query: Readonly<Record<string, string | number>>): string {
  const pairs = Object.entries(query).map(([name, value]) => [name, String(value)]);
  return `${route}?${new URLSearchParams(pairs)}`;
}
