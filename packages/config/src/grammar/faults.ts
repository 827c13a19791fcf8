import { error, type Fault, warning } from '../preprocessor/faults.ts';

const syntaxError = (message: string, help: string): Fault => error('syntax', message, help);

export const MISSING_SEMICOLON = warning('missing-semicolon', "A ';' is missing after this.", "Add ';'.");
export const MISSING_COMMA = warning('missing-comma', "A ',' is missing before this element.", "Add ','.");
export const UNCLOSED_ARRAY = error('unclosed-array', "This array has no closing '}'.", "End it with '};'.");
export const UNCLOSED_ENUM = syntaxError("This enum has no closing '}'.", 'Write enum { A, B = 5 };');
export const STRAY_BRACE = error(
  'stray-brace',
  "This '}' closes nothing.",
  "Remove it, or add the missing '{'.",
);

export const TEXT_AFTER_STRING = warning(
  'text-after-string',
  'This value goes on after its closing quote.',
  'A quote inside a string is written twice: "".',
);

export const unclosedClass = (name: string): Fault =>
  error('unclosed-class', `Class ${name} has no closing '}'.`, "End it with '};'.");

export const unopenedClass = (name: string): Fault =>
  syntaxError(`Class ${name} has no opening '{'.`, `Write class ${name} { ... };`);

export const unclosedCode = (keyword: string): Fault =>
  syntaxError(`This ${keyword} has no closing ')'.`, 'Check its parentheses and quotes.');

export const arrayWithoutBrackets = (name: string): Fault =>
  warning('array-brackets', `${name} is given an array, but has no [].`, `Write ${name}[] = {...};`);

export const bracketsWithoutArray = (name: string): Fault =>
  warning(
    'array-brackets',
    `${name}[] is given no array.`,
    `Write ${name}[] = {...}; if the value is a macro, check that it is defined here.`,
  );

export const undefinedMacro = (name: string): Fault =>
  error(
    'undefined-macro',
    `${name} is used like a macro, but none of that name is defined here.`,
    'Check its spelling and letter case, and that the header which defines it is found.',
  );

export const INVALID_CLASS = syntaxError(
  'This class is left out, because its heading cannot be read.',
  'Write class Name {...}; or class Name: Parent {...}; with only letters, digits and _ in names.',
);

export const invalidStatement = (found: string): Fault =>
  syntaxError(
    `Expected a class or a property, but found '${found}'.`,
    'Write name = value; or name[] = {...}; or class Name {...}; with class in lower case.',
  );

export const failedCode = (keyword: string, reason: string): Fault =>
  error(
    'eval-failed',
    `This ${keyword} failed. ${reason}.`,
    'Check the SQF, and that its macros are defined here.',
  );
