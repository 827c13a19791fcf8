import { existsSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { registeredSteamPath } from './steam-registry.ts';

const answer = (path) =>
  `\r\nHKEY_CURRENT_USER\\Software\\Valve\\Steam\r\n    SteamPath    REG_SZ    ${path}\r\n\r\n`;

it('reads a path with spaces, and nothing where Steam is not installed', () => {
  expect(registeredSteamPath(() => answer('d:/program files (x86)/steam'))).toBe(
    'd:/program files (x86)/steam',
  );
  expect(registeredSteamPath(() => undefined)).toBeUndefined();
});

it.each(['d:/????/steam', 'd:/\xa8\xa3\xe0\xeb/steam'])(
  'exports the key when the console shows %s',
  (shown) => {
    let exported = '';
    const reg = (verb, _key, file) => {
      if (verb === 'query') return answer(shown);
      exported = file;
      writeFileSync(
        file,
        '\ufeffWindows Registry Editor Version 5.00\r\n\r\n"SteamPath"="d:\\\\игры\\\\steam"\r\n',
        'utf16le',
      );
      return '';
    };
    expect(registeredSteamPath(reg)).toBe('d:\\игры\\steam');
    expect(existsSync(exported)).toBe(false);
  },
);
