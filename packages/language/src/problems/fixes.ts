import type { Diagnostic, Location, Place, TextEdit } from '@boresight/base';
import type { Project } from '@boresight/project';
import type { Workspace } from '@boresight/workspace';
import { CannotEdit } from '../edits/cannot-edit.ts';
import { indentAt, lineStart } from '../edits/text/source-file.ts';
import { correcting } from './correcting.ts';
import { addingSemicolon, restating, wrapping } from './restructuring.ts';
import { settingValues } from './setting-values.ts';

export interface Fix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
  /** It is the only likely reading of what was written, so `check --fix` may make it. */
  readonly isSafe: boolean;
}

export type Fixer = (project: Project, location: Location, diagnostic: Diagnostic) => Fix | undefined;

const FIXERS: Readonly<Record<string, Fixer>> = {
  'group-property-on-leaf': wrapping,
  'not-conformal': settingValues,
  'pos10-offset': settingValues,
  'lost-children': restating,
  'missing-semicolon': addingSemicolon,
};

export function fixesFor(project: Project, diagnostic: Diagnostic): Fix[] {
  const { code, location, severity, restsOn } = diagnostic;
  try {
    const fix = location && (FIXERS[code] ?? correcting)(project, location, diagnostic);
    return fix ? [{ ...fix, isSafe: fix.isSafe && severity !== 'note' && !restsOn }] : [];
  } catch (error) {
    if (error instanceof CannotEdit) return [];
    throw error;
  }
}

const CONFIG_FILE = /\.(cpp|hpp|h|hh|inc|ext)$/i;

/** A comment above the line. In a macro's definition that would cut the body short, so there it goes within. */
export function silencing(workspace: Workspace, { code }: Diagnostic, { file, offset }: Place): Fix[] {
  const text = workspace.sourceText(file);
  if (text === undefined || !CONFIG_FILE.test(file)) return [];
  const start = lineStart(text, offset);
  const above = text.slice(lineStart(text, Math.max(start - 1, 0)), start).trimEnd();
  const insertion = (at: number, inserted: string): Fix[] => [
    {
      title: `Silence ${code} here`,
      edits: [{ file, offset: at, length: 0, text: inserted }],
      isSafe: false,
    },
  ];
  const indent = indentAt(text, offset);
  if (above.endsWith('\\')) return insertion(start + indent.length, `/* boresight-ignore ${code} */ `);
  const earlier = /^\s*\/\/\s*boresight-ignore /.exec(above)?.[0];
  if (earlier) return insertion(lineStart(text, start - 1) + earlier.length, `${code}, `);
  return insertion(start, `${indent}// boresight-ignore ${code}${text.includes('\r\n') ? '\r\n' : '\n'}`);
}
