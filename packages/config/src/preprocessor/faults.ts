import type { Diagnostic } from '@boresight/base';
import { LIMITS } from '../limits.ts';

/** A diagnostic that has yet to be given its place. */
export type Fault = Omit<Diagnostic, 'location'>;

export const error = (code: string, message: string, help: string): Fault => ({
  code,
  severity: 'error',
  message,
  help,
});

export const warning = (code: string, message: string, help: string): Fault => ({
  ...error(code, message, help),
  severity: 'warning',
});

export const UNCLOSED_STRING = error(
  'unclosed-string',
  'This string has no closing quote.',
  'Add the closing ". A quote inside a string is written twice: "".',
);

export const UNCLOSED_COMMENT = warning(
  'unclosed-comment',
  'This comment runs to the end of the file.',
  'Close it with */.',
);

export const RETURNS_ONLY = warning(
  'line-ends',
  'The lines of this file end in CR alone, which the game drops, so it is read as one line.',
  'Save it with CRLF or LF line ends.',
);

export const unclosedCall = (name: string): Fault =>
  error(
    'unclosed-macro-call',
    `This call of ${name} has no closing ')'.`,
    'Check its parentheses and quotes.',
  );

export function wrongArgumentCount(name: string, parameters: readonly string[], given: number): Fault {
  const wanted = `${parameters.length} argument${parameters.length === 1 ? '' : 's'}`;
  const commas = given > parameters.length ? ' A comma inside [] or {} also separates arguments.' : '';
  return error(
    'macro-arguments',
    `${name} takes ${wanted} but is given ${given}, so the call yields nothing.`,
    `Write ${name}(${parameters.join(', ')}).${commas}`,
  );
}

export const invalidDirective = (message: string, help: string): Fault =>
  error('invalid-directive', message, help);

export const missingInclude = (path: string): Fault =>
  warning(
    'missing-include',
    `Cannot find the included file ${path}.`,
    'Check the path. If it belongs to the game or another mod, name the folder that holds it with --include.',
  );

export const replacedInclude = (path: string): Fault => ({
  ...missingInclude(path),
  severity: 'note',
  message: `Cannot find the included file ${path}, so a built-in stand-in takes its place.`,
});

export const includeCycle = (files: readonly string[]): Fault =>
  error(
    'include-cycle',
    `This include is left out, because it closes a cycle that would pass the limit of ${LIMITS.includeDepth.most} ${LIMITS.includeDepth.of}: ${files.join(' includes ')}.`,
    'Remove one of these includes, or guard the file with #ifndef.',
  );
