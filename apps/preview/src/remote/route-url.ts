export function routeUrl(route: string, query: Readonly<Record<string, string | number>>): string {
  const pairs = Object.entries(query).map(([name, value]) => [name, String(value)]);
  return `${route}?${new URLSearchParams(pairs)}`;
}
