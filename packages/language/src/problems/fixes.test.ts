import { expect, test } from 'vitest';
import { ask, dialog, projectOf } from '../../test/asking.ts';
import { fixSafely } from './fix-safely.ts';

const POINTS = 'points[] = {{Nose, 1}, {Tail, {0, 1}, 1}};';
const line = (more) => `class A { type = line; ${POINTS} ${more} };`;

async function problem(files, code) {
  const { service, at, shown, applied } = ask(files);
  const diagnostics = await service.checkFile(at[0], async () => {});
  const mark = service.marks(at[0], diagnostics).find(({ diagnostic }) => diagnostic.code === code);
  const fixes = mark ? service.fixes(mark).map((fix) => ({ ...fix, files: applied(fix.edits) })) : [];
  return { mark, shown, fixes };
}

test.each([
  ['unknown-property', line('widht = 2;'), 'width = 2;', true],
  ['unknown-type', 'class A { type = "lien"; };', '"line"', true],
  ['unknown-name', 'class A { condition = "on * rockets"; };', '"on * rocket"', true],
  ['unknown-bone', 'DOT(A,Noze)', 'DOT(A,Nose)', true],
  ['malformed-point', 'class A { type = line; ponits[] = {}; };', 'points[]', true],
  ['unknown-font', { 'display.hpp': 'font = "PuristaMedum";' }, '"PuristaMedium"', true],
  [
    'unknown-control-property',
    dialog('class A: RscText { colourText[] = {1, 1, 1, 1}; };'),
    'colorText',
    true,
  ],
  ['missing-semicolon', `class A {\n  condition = "on"\n  alpha = 1;\n};`, '"on";\n', true],
  ['group-property-on-leaf', line('alpha = 0.5;'), 'class AGroup {\n    alpha = 0.5;\n    class A {', true],
  [
    'lost-children',
    `class G { ${line('')} };\nclass H: G {\n};`,
    'class H: G {\n    class A: A {};\n};',
    false,
  ],
  [
    'pos10-offset',
    {
      'bones.hpp':
        'class V { type = vector; source = velocity; pos0[] = {0.5, 0.5}; pos10[] = {0.2, 0.2}; };',
    },
    'pos10[] = {0.7, 0.7};',
    false,
  ],
])('mends %s, or silences it', async (code, files, wanted, isSafe) => {
  const { fixes } = await problem(files, code);
  expect(fixes.map((fix) => fix.isSafe)).toEqual([isSafe, false]);
  expect(Object.values(fixes[0].files)[0]).toContain(wanted);
  for (const fix of fixes) expect((await problem(fix.files, code)).mark).toBeUndefined();
});

test('marks just the misspelt word, and relates a macro to its call', async () => {
  const files = { 'draw.hpp': 'G', 'macros.hpp': '#define G class A { \\\n  condition = "on * rockets"; };' };
  const atCall = await problem(files, 'unknown-name');
  expect(atCall.shown([atCall.mark.place, atCall.mark.related[0].place])).toEqual([
    'draw.hpp:1 G',
    'macros.hpp:2 rockets',
  ]);

  const inBody = await problem({ ...files, 'macros.hpp': `|${files['macros.hpp']}` }, 'unknown-name');
  expect(inBody.mark.related[0].message).toBe('G is called here.');
  expect((await problem({ ...files, ...inBody.fixes[1].files }, 'unknown-name')).mark).toBeUndefined();
});

test('does not call it safe to change a bone that an heir has', async () => {
  const config = `#include "macros.hpp"
class MFD {
  class A { class Bones { class Nose { type = fixed; }; }; class Draw { DOT(X,Noze) }; };
  class B: A { class Bones { class Noze { type = fixed; }; }; };
};`;
  expect((await problem({ 'config.cpp': config }, 'unknown-bone')).fixes[0].isSafe).toBe(false);
});

test('fixes what one fix brings to light, and only where it may', () => {
  const files = {
    'draw.hpp': 'class A { type = lien; points[] = {{Noze, 1}, {Noze, {0, 1}, 1}}; };',
    'display.hpp': 'alhpa = 1;',
  };
  const { texts } = fixSafely(
    (fixed) =>
      projectOf({ ...files, ...Object.fromEntries([...fixed].map(([file, text]) => [file.slice(5), text])) }),
    (file) => file === '/mod/draw.hpp',
  );
  expect([...texts]).toEqual([
    ['/mod/draw.hpp', files['draw.hpp'].replace('lien', 'line').replaceAll('Noze', 'Nose')],
  ]);
});

test('gives every bone of a family the conformal span', async () => {
  const bone = (name, pos10) =>
    `class ${name} { type = vector; source = velocityToView; pos0[] = {0.5, 0.5}; pos10[] = {${pos10}}; };`;
  const { fixes } = await problem(
    {
      'bones.hpp': bone('A', '0.85, 0.85') + bone('B', '0.85, 0.85'),
      'draw.hpp': 'DOT(X,A) DOT(Y,B)',
      'display.hpp': `helmetMountedDisplay = 1; helmetPosition[] = {-0.04, 0.04, 0.1};
        helmetRight[] = {0.08, 0, 0}; helmetDown[] = {0, -0.08, 0};`,
    },
    'not-conformal',
  );
  // 0.1 m * tan 10° / 0.08 m = 0.220
  expect(fixes[0].files).toEqual({ 'bones.hpp': bone('A', '0.72, 0.72') + bone('B', '0.72, 0.72') });
});
