import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { testData } from '../../../../testing/test-data.ts';
import { preprocess } from './preprocessor.ts';

const samples = (...segments) => testData('formats', 'preprocessor', ...segments);
const load = (file) => ({ file, gamePath: '\\source.hpp', text: readFileSync(file, 'utf8') });
const host = {
  resolveInclude(from, path) {
    const file = join(dirname(from.file), path);
    return existsSync(file) ? load(file) : undefined;
  },
};

const gameCases = (folder) =>
  readdirSync(samples(folder))
    .filter((name) => name.endsWith('.in.txt'))
    .map((name) => name.replace('.in.txt', ''));
const runGameCase = (folder, name, dialect) =>
  preprocess(load(samples(folder, `${name}.in.txt`)), host, { dialect });
const gameOutput = (folder, name) => load(samples(folder, `${name}.out.txt`)).text;
const linesOf = (text) => text.split(/\r?\n/).filter((line) => line !== '');
const withoutBlanks = (text) => text.replace(/\s/g, '');

const TOLERANT_DIFFERS_FROM_GAME = {
  NestedParensInMacroArgument: 'the game deletes a comma inside parentheses in an argument',
  Test45: 'the game deletes a comma inside a string in an argument',
};

/** Filed as malformed, but each has a plain reading, which we give without complaint. */
const HARMLESS = {
  AttemptedBackslashStringification: 'I am trying to stringify a backslash',
  AttemptedParenStringification: '#) and so on',
  ErrorTest02: '(Something) This is Something(Sparta)\n(Something) This is Something',
  ErrorTest19: '',
};

const TOLERANT_DIFFERS_FROM_HEMTT = {
  comment_in_quote: 'HEMTT lets single quotes span lines, and we take a lone one for an apostrophe',
};

describe('output captured from the game', () => {
  it.each(gameCases('game-valid'))('%s', (name) => {
    const expected = gameOutput('game-valid', name);
    expect(linesOf(runGameCase('game-valid', name, 'game').text)).toEqual(linesOf(expected));
    const tolerant = withoutBlanks(runGameCase('game-valid', name, 'tolerant').text);
    expect(tolerant === withoutBlanks(expected)).toBe(!(name in TOLERANT_DIFFERS_FROM_GAME));
  });

  it.each(gameCases('game-malformed'))('malformed %s', (name) => {
    const { text, diagnostics } = runGameCase('game-malformed', name, 'game');
    if (name in HARMLESS) expect([text.trim(), diagnostics]).toEqual([HARMLESS[name], []]);
    else expect(diagnostics[0]).toMatchObject({ severity: 'error', location: { line: expect.any(Number) } });
  });
});

describe("HEMTT's cases", () => {
  it.each(readdirSync(samples('hemtt')))('%s', (name) => {
    const actual = withoutBlanks(preprocess(load(samples('hemtt', name, 'source.hpp')), host).text);
    const expected = withoutBlanks(load(samples('hemtt', name, 'expected.hpp')).text);
    if (name in TOLERANT_DIFFERS_FROM_HEMTT) expect(actual).not.toBe(expected);
    else expect(actual).toBe(expected);
  });
});
