import type { Diagnostic } from '@boresight/base';
import { ConfigReader, type ConfigUnit } from '../src/config-reader.ts';
import type { IncludeHost, SourceFile } from '../src/preprocessor/source.ts';
import type { Property, Statement, Value } from '../src/syntax.ts';

export type Files = Record<string, string>;

export const sourceOf = (file: string, text: string): SourceFile => ({
  file,
  gamePath: `\\mod\\${file}`,
  text,
});

/** A flat folder, in which an include's path is a file's name. */
export const hostOf = (files: Files): IncludeHost => ({
  resolveInclude: (_from, path) => (Object.hasOwn(files, path) ? sourceOf(path, files[path]!) : undefined),
});

export const read = (text: string, files: Files = {}, reader = new ConfigReader()): ConfigUnit =>
  reader.read(sourceOf('config.cpp', text), hostOf({ ...files, 'config.cpp': text }));

const plainValue = (value: Value): unknown =>
  value.kind === 'array' ? value.items.map(plainValue) : value.value;

/** Statements as an object: `A: B` for a parent, `a+` for `+=`, and null for a forward declaration. */
export const plain = (statements: readonly Statement[]): Record<string, unknown> =>
  Object.fromEntries(
    statements.map((statement) => {
      const { name } = statement;
      if (statement.kind === 'delete') return [name, 'deleted'];
      if (statement.kind === 'property')
        return [statement.appends ? `${name}+` : name, plainValue(statement.value)];
      const { parentName, body } = statement;
      return [parentName ? `${name}: ${parentName}` : name, body ? plain(body) : null];
    }),
  );

export const firstValue = ({ statements }: ConfigUnit): Value => (statements[0] as Property).value;

export const faultsOf = ({ diagnostics }: { diagnostics: readonly Diagnostic[] }): string[] =>
  diagnostics.map(({ code, location }) => `${code} ${location?.file}:${location?.line}`);
