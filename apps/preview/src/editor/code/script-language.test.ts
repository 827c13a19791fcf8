import { expect, it } from 'vitest';
import { scriptLanguage } from './script-language.ts';

it('colours SQF, with strings and comments that run over lines', () => {
  const text = `private _a = 'x\n// y'; /* "\n */ IF (class) then {GVAR(b) = $FF};`;
  const found: string[] = [];
  scriptLanguage.parser.parse(text).iterate({
    enter({ name, from, to }) {
      if (name !== 'Document' && name !== 'punctuation') found.push(`${name} ${text.slice(from, to)}`);
    },
  });
  expect(found).toEqual([
    'keyword private',
    'propertyName _a',
    "string 'x",
    "string // y'",
    'comment /* "',
    'comment */',
    'keyword IF',
    'keyword then',
    'macroName GVAR',
    'number $FF',
  ]);
});
