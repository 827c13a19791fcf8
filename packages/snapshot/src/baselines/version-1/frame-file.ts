import * as z from 'zod/mini';
import type { FrameDigest } from '../../digest/frame-digest.ts';
import type { Baseline, NewBaseline } from '../baselines.ts';
import { FORMAT, parseJson, stateSchema, styleSchema, versionOf } from '../format.ts';

const VERSION = 1;

const headSchema = z.object({
  name: z.string(),
  file: z.string(),
  opened: z.string(),
  discovered: z.optional(stateSchema),
  // The first renderer did not sign its baselines.
  renderer: z._default(z.number(), 1),
  frame: z.string(),
  png: z.string(),
});
const digestSchema = z.object({
  picture: styleSchema,
  styles: z.array(styleSchema),
  elements: z.array(
    z.tuple([z.number(), z.string(), z.number(), z.number(), z.number(), z.number(), z.string()], z.string()),
  ),
});

/** An element to a line, so that version control shows which of them changed. */
export function formatFrameFile(baseline: NewBaseline, png: string): string {
  const { name, file, opened, discovered, renderer, frame, digest } = baseline;
  const { picture, elements = [] } = digest ?? {};
  const styles = new Map<string, number>();
  const rows = elements.map(({ display, path, style, pointCount, x, y, shape, texts }) => {
    const styleText = JSON.stringify(style);
    if (!styles.has(styleText)) styles.set(styleText, styles.size);
    return JSON.stringify([display, path, styles.get(styleText), pointCount, x, y, shape, ...texts]);
  });
  const head = { name, file, opened, discovered, renderer, frame, png, picture };
  const fields = Object.entries({ format: FORMAT, version: VERSION, ...head })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `"${key}": ${JSON.stringify(value)}`);
  const list = (key: string, lines: readonly string[]): string => `"${key}": [\n${lines.join(',\n')}\n]`;
  return `{\n${[...fields, list('styles', [...styles.keys()]), list('elements', rows)].join(',\n')}\n}\n`;
}

/** Gives nothing for a file that is damaged or is not ours, and refuses one of a newer version. */
export function parseFrameFile(text: string | undefined, shownName: string): Baseline | undefined {
  const json = parseJson(text);
  const head = versionOf(json, shownName) === VERSION ? headSchema.safeParse(json).data : undefined;
  return head && { ...head, digest: () => digestIn(json) };
}

function digestIn(json: unknown): FrameDigest | undefined {
  const stored = digestSchema.safeParse(json).data;
  if (!stored) return undefined;
  const elements = stored.elements.map(([display, path, styleAt, pointCount, x, y, shape, ...texts]) => {
    return { display, path, style: stored.styles[styleAt] ?? {}, pointCount, x, y, shape, texts };
  });
  return { picture: stored.picture, elements };
}
