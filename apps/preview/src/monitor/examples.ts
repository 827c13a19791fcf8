const TEXTS = import.meta.glob<string>('../../../../fixtures/status-monitor/**/*', {
  query: '?raw',
  import: 'default',
  eager: true,
});

export const EXAMPLE_FOLDER = '/status-monitor';

/** The built-in layouts, the sample squad, and its items and presets, by path. */
export const EXAMPLE_TEXTS: Readonly<Record<string, string>> = Object.fromEntries(
  Object.entries(TEXTS).map(([path, text]) => [path.slice(path.lastIndexOf(EXAMPLE_FOLDER)), text]),
);
