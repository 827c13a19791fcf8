import type * as z from 'zod/mini';
import type { InputError } from '../diagnostics/diagnostic.ts';
import { suggest } from '../text/suggest.ts';
import { FIELD_SEPARATOR } from './fields.ts';
import { fieldName, type JsonDocument, type Path } from './json-document.ts';

export interface JsonFormat<Value> {
  /** What such a file holds, as `scenario`. */
  readonly noun: string;
  /** The newest that can be read. */
  readonly version: number;
  /** Built with `fields` and `takes`, which give it its messages. */
  readonly schema: z.ZodMiniType<Value>;
  /** Advice on an unknown field that is no misspelling. */
  readonly helpForField?: (name: string) => string | undefined;
}

/** The document's value, with its defaults. Throws an `InputError` at the first fault. */
export function validate<Value>(document: JsonDocument, format: JsonFormat<Value>): Value {
  const { version } = (document.value ?? {}) as { version?: unknown };
  if (typeof version === 'number' && version > format.version) {
    const message = `The ${format.noun} has version ${version}, and this Boresight reads up to ${format.version}`;
    throw document.fault(['version'], message, 'Update Boresight.');
  }
  const result = format.schema.safeParse(document.value);
  if (!result.success) {
    const { issues } = result.error;
    // A misspelt field is also a missing one, and the spelling is what to mend.
    throw faultOf(document, format, issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0]!);
  }
  document.refuseRepeatedNames();
  return result.data;
}

function faultOf(document: JsonDocument, format: JsonFormat<unknown>, issue: z.core.$ZodIssue): InputError {
  const path = issue.path as Path;
  if (issue.code !== 'unrecognized_keys') {
    const field = path.length > 0 ? `"${fieldName(path)}"` : `A ${format.noun}`;
    const verb = document.has(path) ? 'must be' : 'is missing, and must be';
    return document.fault(path, `${field} ${verb} ${issue.message}`);
  }
  const name = issue.keys[0]!;
  const near = suggest(name, issue.message.split(FIELD_SEPARATOR));
  const help = near
    ? `Did you mean "${near}"?`
    : (format.helpForField?.(name) ?? `The fields here are ${issue.message}.`);
  return document.fault([...path, name], `There is no field "${fieldName([...path, name])}"`, help);
}
