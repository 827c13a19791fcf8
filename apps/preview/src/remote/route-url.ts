export function routeUrl(route: string, query: Readonly<Record<string, string | number>>): string {
  const pairs = Object.entries(query).map(([name, value]) => [name, String(value)]);
  return `${route}?${new URLSearchParams(pairs)}`;
}

/** An editor in a browser forwards the server under a path of its own, such as `/proxy/4773/`. */
export const fromPage = (route: string, pageUrl: string): string => new URL(`.${route}`, pageUrl).href;
