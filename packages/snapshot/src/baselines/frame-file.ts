import { InputError } from '@boresight/base';
import type { State } from '@boresight/display';
import * as z from 'zod/mini';
import type { FrameDigest } from '../digest/frame-digest.ts';

const FORMAT = 'boresight-baseline';
const VERSION = 1;

/** What is known of a baseline picture, in the file beside it. */
export interface FrameFile {
  readonly name: string;
  /** Its picture's path in the folder of baselines. A copy under another name is not ours. */
  readonly file: string;
  /** What was opened to draw it, from the project's root. Empty for the whole project. */
  readonly opened: string;
  readonly discovered?: State | undefined;
  /** The version of the renderer that drew it. */
  readonly renderer: number;
  /** The key of the frame that was drawn, and the hash of the PNG that came of it. */
  readonly frame: string;
  readonly png: string;
  /** Read when asked for, since few runs need it. */
  digest(): FrameDigest | undefined;
}

const markSchema = z.object({ format: z.literal(FORMAT), version: z.number() });
const headSchema = z.object({
  name: z.string(),
  file: z.string(),
  opened: z.string(),
  discovered: z.optional(z.record(z.string(), z.union([z.string(), z.number()]))),
  // The first renderer did not sign its baselines.
  renderer: z._default(z.number(), 1),
  frame: z.string(),
  png: z.string(),
});
const styleSchema = z.record(z.string(), z.string());
const digestSchema = z.object({
  picture: styleSchema,
  styles: z.array(styleSchema),
  elements: z.array(
    z.tuple([z.number(), z.string(), z.number(), z.number(), z.number(), z.number(), z.string()], z.string()),
  ),
});

/** An element to a line, so that version control shows which of them changed. */
export function formatFrameFile(head: Omit<FrameFile, 'digest'>, { picture, elements }: FrameDigest): string {
  const styles = new Map<string, number>();
  const rows = elements.map(({ display, path, style, pointCount, x, y, shape, texts }) => {
    const styleText = JSON.stringify(style);
    if (!styles.has(styleText)) styles.set(styleText, styles.size);
    return JSON.stringify([display, path, styles.get(styleText), pointCount, x, y, shape, ...texts]);
  });
  const { name, file, opened, discovered, renderer, frame, png } = head;
  const fields = Object.entries({
    format: FORMAT,
    version: VERSION,
    name,
    file,
    opened,
    discovered,
    renderer,
    frame,
    png,
    picture,
  })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `"${key}": ${JSON.stringify(value)}`);
  const list = (key: string, lines: readonly string[]): string => `"${key}": [\n${lines.join(',\n')}\n]`;
  return `{\n${[...fields, list('styles', [...styles.keys()]), list('elements', rows)].join(',\n')}\n}\n`;
}

/** Gives nothing for a file that is damaged or is not ours, and refuses one of a newer version. */
export function parseFrameFile(text: string, shownName: string): FrameFile | undefined {
  const json = parseJson(text);
  const version = markSchema.safeParse(json).data?.version;
  if (version !== undefined && version > VERSION) {
    throw new InputError(
      `${shownName} is a baseline of version ${version}, and this Boresight reads ${VERSION}`,
      {
        help: 'Install the newer Boresight that wrote it.',
      },
    );
  }
  const head = version === VERSION ? headSchema.safeParse(json).data : undefined;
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

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
