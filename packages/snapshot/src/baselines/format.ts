import { InputError } from '@boresight/base';
import * as z from 'zod/mini';

export const FORMAT = 'boresight-baseline';
const NEWEST_VERSION = 2;

/** Of both versions' records, so that a release which knows only the first meets the second and refuses it. */
export const RECORD_SUFFIX = '.frame.json';

const markSchema = z.object({ format: z.literal(FORMAT), version: z.number() });

export const stateSchema = z.record(z.string(), z.union([z.string(), z.number()]));
export const styleSchema = z.record(z.string(), z.string());

/** Gives nothing for JSON that is not ours, and refuses a newer version. */
export function versionOf(json: unknown, shownName: string): number | undefined {
  const version = markSchema.safeParse(json).data?.version;
  if (version === undefined || version <= NEWEST_VERSION) return version;
  throw new InputError(
    `${shownName} is a baseline of version ${version}, and this Boresight reads up to ${NEWEST_VERSION}`,
    { help: 'Install the newer Boresight that wrote it.' },
  );
}

export function parseJson(text: string | undefined): unknown {
  try {
    return JSON.parse(text ?? '');
  } catch {
    return undefined;
  }
}
