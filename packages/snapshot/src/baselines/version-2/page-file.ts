import { fileStem } from '@boresight/project';
import * as z from 'zod/mini';
import { topPageOf } from '../../cases/case-names.ts';
import { FORMAT, parseJson, RECORD_SUFFIX, stateSchema, styleSchema, versionOf } from '../format.ts';

const VERSION = 2;
const FOLDER = 'frames';

/** A record may come from anyone, and names only what a case could be called. */
const picturePath = z.string().check(z.regex(/^([^./\\:][^/\\:]*\/)?[^/\\:]+\.png$/i));

const entrySchema = z.object({
  name: z.string(),
  file: picturePath,
  opened: z.string(),
  discovered: z.optional(stateSchema),
  isOfLayer: z.optional(z.boolean()),
  renderer: z.number(),
  frame: z.optional(z.string()),
  picture: picturePath,
  png: z.string(),
  pixels: z.string(),
  properties: z.optional(styleSchema),
  /** The ids of its digest's parts, in paint order. Any case of the folder may define them. */
  parts: z.optional(z.array(z.string())),
  /** Checked when they are used, since few runs need any. */
  defines: z._default(z.record(z.string(), z.array(z.unknown())), {}),
});
const fileSchema = z.object({ cases: z.array(entrySchema) });

/** One case, as its page file has it. */
export type Entry = z.infer<typeof entrySchema>;

export const isPageFile = (path: string): boolean =>
  path.toLowerCase().startsWith(`${FOLDER}/`) && path.toLowerCase().endsWith(RECORD_SUFFIX);

/** One file serves a top-level page with its variations, on every vehicle and seat that has it. */
export const pageFileOf = (entry: Pick<Entry, 'name' | 'file'>): string =>
  `${FOLDER}/${fileStem(topPageOf(entry))}${RECORD_SUFFIX}`;

/** Gives nothing for a file that is damaged or is not ours, and refuses one of a newer version. */
export function parsePageFile(text: string | undefined, shownName: string): Entry[] | undefined {
  const json = parseJson(text);
  return versionOf(json, shownName) === VERSION ? fileSchema.safeParse(json).data?.cases : undefined;
}

export const formatPageFile = (entries: readonly Entry[]): string =>
  `{"format":"${FORMAT}","version":${VERSION},"cases":[\n${entries.map(formatEntry).join(',\n')}\n]}\n`;

/**
 * The first line names the case and never changes. It keeps each case's edits apart from its neighbour's,
 * which is what git needs in order to merge them.
 */
function formatEntry(entry: Entry): string {
  const { name, file, opened, discovered, isOfLayer, renderer, frame, picture, png, pixels } = entry;
  const members = (object: object): string => JSON.stringify(object).slice(1, -1);
  const defined = Object.entries(entry.defines).map(([id, [display, group, ...rows]]) => {
    const lines = [`${display},${JSON.stringify(group)}`, ...rows.map((row) => JSON.stringify(row))];
    return `${JSON.stringify(id)}:[${lines.join(',\n  ')}]`;
  });
  const lines = [
    members({ name, file }),
    members({ opened, discovered, isOfLayer, renderer, properties: entry.properties }),
    members({ picture, png, pixels, frame }),
    members({ parts: entry.parts }),
    defined.length > 0 ? `"defines":{\n ${defined.join(',\n ')}\n }` : '',
  ];
  return `{${lines.filter(Boolean).join(',\n ')}\n}`;
}
