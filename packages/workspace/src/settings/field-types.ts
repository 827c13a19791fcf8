import type { Diagnostic } from '@boresight/base';
import * as z from 'zod/mini';
import { isOnOtherHost, resolvePath } from '../paths.ts';
import type { FieldType } from './field.ts';
import { BUILT_IN_TERRAINS, isBuiltInTerrain } from './terrain-choice.ts';

export const BACKSLASH_HELP = "Write a Windows path in single quotes, as 'P:\\a3', or with forward slashes.";

const type = <Value>(wanted: string, schema: z.ZodMiniType<Value>, help?: string): FieldType<Value> => ({
  wanted,
  schema,
  help,
});

const FONT_FILE = /\.(ttf|otf|ttc|woff2?)$/i;

const converted = <From, To>(schema: z.ZodMiniType<From>, convert: (value: From) => To): z.ZodMiniType<To> =>
  z.pipe(schema, z.transform(convert));

const matching = (pattern: RegExp): z.ZodMiniType<string> => z.string().check(z.regex(pattern));

function ratioOf(text: string): number {
  const [width, height] = text.split(':');
  return Number(width) / Number(height);
}

/** Merely looking at a share makes Windows sign in to its host, and a project file may come from anyone. */
const networkPath = (path: string): Diagnostic => ({
  code: 'missing-path',
  severity: 'warning',
  message: `${path} is left out: a network path counts only from the command line.`,
  help: 'If you trust that machine, name the path in an option, or map the share to a drive.',
});

/** A function, so that a run without a project file builds none of these. Paths start from `folder`. */
export function fieldTypes(folder: string, spell: (path: string) => string) {
  const settle = (value: string): { value: string } | { fault: Diagnostic } =>
    isOnOtherHost(folder, value) ? { fault: networkPath(value) } : { value: spell(value) };
  const positive = z.number().check(z.positive());
  const count = z.int().check(z.nonnegative());
  // In double quotes, the \t of "C:\temp" is a tab.
  const path = converted(matching(/^\P{Cc}+$/u), (written) => resolvePath(folder, written));
  const ratio = z.pipe(converted(matching(/^[\d.]+ *: *[\d.]+$/), ratioOf), positive);
  const scalar = z.union([
    z.string(),
    converted(z.number(), String),
    converted(z.boolean(), (on) => (on ? '1' : '0')),
  ]);
  const size = z.union([converted(z.int().check(z.positive()), String), matching(/^[1-9]\d*(x[1-9]\d*)?$/i)]);
  const item = converted(z.object({ value: z.number() }), ({ value }) => value);
  return {
    text: type('text in quotes, and not empty', z.string().check(z.minLength(1))),
    flag: type('true or false', z.boolean()),
    version: type('a whole number from 1', z.int().check(z.positive())),
    count: type('a whole number from 0', count),
    share: type('a number from 0 to 1', z.number().check(z.gte(0), z.lte(1))),
    seconds: type('a number of seconds from 0', z.number().check(z.nonnegative())),
    scalar: type('text, a number, true or false', scalar),
    sqf: type(
      'SQF in quotes, a number, true or false',
      converted(z.union([z.string(), z.number(), z.boolean()]), String),
    ),
    path: { ...type('a path in quotes', path, BACKSLASH_HELP), settle },
    font: {
      ...type(
        'the path of a .ttf, .otf, .ttc, .woff or .woff2, in quotes',
        path.check(z.regex(FONT_FILE)),
        BACKSLASH_HELP,
      ),
      settle,
    },
    game: {
      ...type('a path in quotes, true or false', z.union([z.boolean(), path]), BACKSLASH_HELP),
      settle: (value: string | boolean) => (typeof value === 'string' ? settle(value) : { value }),
    },
    terrain: {
      ...type(
        'a path in quotes, "generated" or "flat"',
        z.union([z.enum(BUILT_IN_TERRAINS), path]),
        BACKSLASH_HELP,
      ),
      settle: (value: string) => (isBuiltInTerrain(value) ? { value } : settle(value)),
    },
    metres: type('a number of metres above 0', positive),
    aspect: type('a width over height, such as 0.78 or "4:3"', z.union([positive, ratio])),
    size: type('a size in pixels, such as 512 or "1024x768"', size),
    position: type('three numbers, as [right, forward, up]', z.tuple([item, item, item])),
    view: type('"flat" or "cockpit"', z.enum(['flat', 'cockpit'])),
    level: type('"error", "warning", "note" or "off"', z.enum(['error', 'warning', 'note', 'off'])),
  };
}

export type FieldTypes = ReturnType<typeof fieldTypes>;
