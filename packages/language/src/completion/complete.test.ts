import { expect, test } from 'vitest';
import { ask, dialog } from '../../test/asking.ts';
import { offsetBeforeTyping } from './while-typing.ts';

function completions(files) {
  const { service, at } = ask(files);
  return service.complete(...at);
}
const labels = (files) => completions(files).items.map(({ label }) => label);

test.each([
  ['by the inherited type', 'class A { type = text; };\nclass B: A {\n  al|\n};', 'align', 'lineType'],
  ['by a type that comes later', 'class A {\n  |\n  type = line;\n};', 'lineType', 'type'],
  ['in a class that is not closed', 'class A {\n  type = line;\n  wi|', 'width', 'align'],
  ['in an empty include', '|', 'condition', 'width2'],
  ['for a group', 'class A { | };', 'readout', 'points'],
  ['for a display', { 'display.hpp': 'top|' }, 'topLeft', 'points'],
  ['for a bone', { 'bones.hpp': 'class A { type = vector; | };' }, 'pos10', 'points'],
  ['for a control', dialog('class A: RscText { col| };'), 'colorText', 'lineType'],
  ['element types', 'class A { type = "|"; };', 'polygon', 'fixed'],
  ['bone types', { 'bones.hpp': 'class A {\n  type = |\n};' }, 'rotational', 'polygon'],
  ['control types', dialog('class A { type = |; };'), 'CT_STATIC', 'line'],
  ['sources in an open string', 'class A {\n  type = text;\n  source = "sp|\n};', 'speed', 'HALF'],
  ['directions', { 'bones.hpp': 'class A { type = vector; source = v|; };' }, 'velocity', 'speed'],
  ['conditions', 'class A { condition = "on * m|"; };', 'mgun', 'userText0'],
  ['user slots', 'class A { condition = "us|"; };', 'user49', 'user50'],
  ['slot numbers', 'class A { type = text; source = userText; sourceIndex = |; };', '3', 'speed'],
  ['bones', 'class A { type = line; points[] = {{N|, 1}}; };', 'Nose', 'speed'],
  ['bones in an open array', 'class A {\n  type = line;\n  points[] = {{Nose, 1}, {|\n};', 'Tail', 'speed'],
  ['bones in an argument', 'DOT(A,N|)', 'Nose', 'width'],
  [
    'in the body of a macro',
    { 'macros.hpp': '#define T class A { type = text; al| };', 'draw.hpp': 'T' },
    'align',
    'lineType',
  ],
  [
    'in a macro of the same file',
    '#define T class A { type = text; al| };\n#define U T\nHALF;\nU',
    'align',
    'lineType',
  ],
  ['parents', 'class A {};\nclass B: |\nclass C {};', 'A', 'C'],
  ['fonts', { 'display.hpp': 'font = "|";' }, 'PuristaMedium', 'speed'],
  ['memory points', { 'display.hpp': 'topLeft = "|";' }, 'hud_tl', 'speed'],
  ['textures', 'class A { type = polygon; texture = "|"; };', '\\z\\jet\\data\\arrow.paa', 'speed'],
  ['string keys', 'class A { type = text; text = "$S|"; };', '$STR_jet_Fuel', 'speed'],
  ['macros', 'class A { type = line; width = H|; };', 'HALF', 'speed'],
])('completes %s', (_, files, wanted, unwanted) => {
  expect(labels(files)).toContain(wanted);
  expect(labels(files)).not.toContain(unwanted);
});

test.each(['// wi|\nclass A {};', 'class A {}; // |\n', '/* | */', 'class A { alpha = 0.5|; };'])(
  'offers nothing in %j',
  (text) => expect(labels(text)).toEqual([]),
);

test('replaces the whole of a path or a key', () => {
  expect(completions('class A { type = polygon; texture = "\\z\\je|"; };').typedLength).toBe(5);
  expect(completions('class A { type = text; text = "$ST|"; };').typedLength).toBe(3);
});

test('writes the rest of a new statement only', () => {
  const points = (text) => completions(text).items.find(({ label }) => label === 'points');
  expect(points('class A { type = line;\n poi|\n};').snippet).toMatch(/^points\[\] = \{.*\};$/);
  expect(points('class A { type = line; poi|[] = {}; };').snippet).toBeUndefined();
});

test.each([
  ['draw.hpp', {}],
  ['bones.hpp', {}],
])('has snippets for %s in which check finds nothing', async (file) => {
  const snippets = completions({ [file]: '|' }).items.filter(({ kind }) => kind === 'snippet');
  const { service } = ask({ [file]: snippets.map(({ help }) => help.title).join('\n') });
  const faults = (await service.check(async () => {})).filter(({ location }) =>
    location?.file.endsWith(file),
  );
  expect(snippets.length).toBeGreaterThanOrEqual(4);
  expect(faults.filter(({ code }) => code !== 'unused-bone')).toEqual([]);
});

test('tells when an earlier text will do', () => {
  expect(offsetBeforeTyping('a = ;', 'a = spe;', 7)).toBe(4);
  expect(offsetBeforeTyping('a = s;', 'a = spe;', 7)).toBe(4);
  expect(offsetBeforeTyping('a;', 'a = s;', 5)).toBeUndefined();
  expect(offsetBeforeTyping('a = ;', 'a = 12;', 6)).toBeUndefined();
});
