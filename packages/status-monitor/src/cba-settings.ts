import { type Diagnostic, placeAt, suggest } from '@boresight/base';
import { evaluateSqf } from '@boresight/sqf';
import type * as z from 'zod/mini';
import { COLORS_SCHEMA, SETTINGS_SCHEMA } from './squad/schema.ts';
import type { ColorName, Settings } from './squad/squad.ts';

interface Variable {
  readonly name: string;
  readonly schema: z.ZodMiniType;
  get(settings: Settings): unknown;
  set(settings: Settings, value: unknown): Settings;
}

const PREFIX = 'afl_statusmonitor_';

const plain = (name: string, key: Exclude<keyof Settings, 'colors'>): Variable => ({
  name: PREFIX + name,
  schema: SETTINGS_SCHEMA.shape[key],
  get: (settings) => settings[key],
  set: (settings, value) => ({ ...settings, [key]: value }),
});

const color = (name: string, key: ColorName): Variable => ({
  name: PREFIX + name,
  schema: COLORS_SCHEMA.shape[key],
  get: (settings) => settings.colors[key],
  set: (settings, value) => ({ ...settings, colors: { ...settings.colors, [key]: value } }),
});

const VARIABLES: readonly Variable[] = [
  plain('updateInterval', 'updateInterval'),
  plain('monitorRange', 'range'),
  plain('showCross', 'showCross'),
  plain('showOOR', 'showOutOfRange'),
  color('textColor', 'text'),
  color('normalColor', 'normal'),
  color('abnormalColor', 'abnormal'),
  color('OORColor', 'outOfRange'),
  color('criticalColor', 'critical'),
  color('heartColor', 'heart'),
];

/** Other mods' settings hold texts, in which anything may stand. */
const TEXT_OR_COMMENT = /"[^"]*"|'[^'\n]*'|\/\/.*|\/\*[\s\S]*?\*\//g;
/** A value ends at its semicolon, or with its line unless that is inside a list. */
const ASSIGNMENT = new RegExp(String.raw`\b(${PREFIX}\w*)\s*=[^\S\n]*(\s*\[[^\];=]*\]|[^;\n]*)`, 'gi');

export const formatCbaSettings = (settings: Settings): string =>
  VARIABLES.map(({ name, get }) => `${name} = ${JSON.stringify(get(settings))};\n`).join('');

export interface CbaImport {
  readonly settings: Settings;
  /** How many lines were taken. */
  readonly count: number;
  /** A line at fault leaves its setting as it was. */
  readonly faults: readonly Diagnostic[];
}

/** Applies the monitor's lines of a CBA settings file to `base`. Other mods' lines and `force` are passed over. */
export function parseCbaSettings(text: string, file: string, base: Settings): CbaImport {
  const code = text.replace(TEXT_OR_COMMENT, (match) => match.replace(/./g, match[0] === '/' ? ' ' : '?'));
  const faults: Diagnostic[] = [];
  let settings = base;
  let count = 0;
  for (const { 1: name = '', 2: written = '', index } of code.matchAll(ASSIGNMENT)) {
    const report = (message: string): void => {
      const location = placeAt(file, text, index, name.length);
      faults.push({ code: 'bad-setting', severity: 'error', message, location });
    };
    const variable = VARIABLES.find((known) => known.name.toLowerCase() === name.toLowerCase());
    if (!variable) {
      report(unknownSetting(name));
      continue;
    }
    const result = evaluateSqf(written);
    const { data, error } = variable.schema.safeParse(result.ok ? result.value : null);
    if (error) {
      const [{ message, path }] = error.issues as [z.core.$ZodIssue];
      report(`${path.length > 0 ? 'Each part of ' : ''}${name} must be ${message}`);
      continue;
    }
    settings = variable.set(settings, data);
    count++;
  }
  return { settings, count, faults };
}

function unknownSetting(name: string): string {
  const near = suggest(
    name.slice(PREFIX.length),
    VARIABLES.map((known) => known.name.slice(PREFIX.length)),
  );
  return `There is no setting ${name}${near ? `. Did you mean ${PREFIX}${near}?` : ''}`;
}
