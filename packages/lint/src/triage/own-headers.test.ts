import { expect, test } from 'vitest';
import { check, drawing } from '../../test/checking.ts';

const USE = drawing('RING(A);');
const include = (path) => `#include "${path}"\n`;
const addon = (config) => ({ 'a/$PBOPREFIX$': String.raw`z\mine\a`, 'a/config.cpp': config });

const headerLevels = (files) =>
  check(files)
    .filter(({ code }) => code === 'missing-include')
    .map(({ severity }) => severity);

test.each([
  ['is needed', include('gone.hpp') + USE, ['error']],
  ['is needed, by its whole path', addon(include(String.raw`\z\mine\a\gone.hpp`) + USE), ['error']],
  [
    'holds the whole display',
    `class CfgVehicles { class Jet { class MFD { class HUD {\n${include('gone.hpp')}}; }; }; };`,
    ['error'],
  ],
  [
    'is not needed',
    `class CfgPatches { class a {\n${include('version.hpp')}}; };${drawing('')}`,
    ['warning'],
  ],
  ["is another mod's", addon(include(String.raw`\z\theirs\b\gone.hpp`) + USE), ['warning']],
  [
    "may be outdone by another mod's",
    addon(include('version.hpp') + include(String.raw`\z\theirs\b\gone.hpp`) + USE),
    ['warning', 'warning'],
  ],
  [
    'is needed by one addon of two',
    { 'a/config.cpp': include('gone.hpp'), 'b/config.cpp': include('gone.hpp') + USE },
    ['warning', 'error'],
  ],
  [
    'excuses a silenced fault',
    include('gone.hpp') + drawing('RING(A); // boresight-ignore undefined-macro'),
    ['warning'],
  ],
  [
    'has its level from the project file',
    { 'config.cpp': include('gone.hpp') + USE, 'boresight.toml': '[lint]\nmissing-include = "warning"' },
    ['warning'],
  ],
])('a missing header that %s', (_, files, levels) => {
  expect(headerLevels(files)).toEqual(levels);
});
