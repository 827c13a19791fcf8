import { expect, it } from 'vitest';
import { codesOf, control, dialogOf, drawn, GREEN, one } from '../../test/screens.ts';

const redOf = (code, set = {}, root = '') =>
  drawn(dialogOf(control('Text', `colorBackground[] = {"${code}", 0, 0, 1};`), {}, root), set)[0].color[0];
const faultsOf = (body) =>
  dialogOf(control('Text', body))
    .diagnostics()
    .map(({ severity, message }) => `${severity}: ${message}`);

it.each([
  ["profileNamespace getVariable ['Mine', 0.25 * 2]", {}, 0.5],
  ["profileNamespace getVariable ['Mine', 0.5]", { 'PROFILENAMESPACE.mine': 0.25 }, 0.25],
  ["profileNamespace getVariable ['Mine', 0.5]", { 'uiNamespace.Mine': 0.25 }, 0.5],
  ["uiNamespace getVariable ['Mine', 0.5]", { 'uiNamespace.Mine': 0.25 }, 0.25],
  ["missionNamespace getVariable ['Mine', 0.5]", { 'missionNamespace.Mine': '0.25' }, 0.25],
  [`(profilenamespace getvariable [""IGUI_TEXT_RGB_R"", 0])`, {}, 0.95],
  ["profileNamespace getVariable ['IGUI_BCG_RGB_A', 0.8]", {}, 0.4],
  ["profileNamespace getVariable ['IGUI_BCG_RGB_A', 0.8]", { 'profileNamespace.IGUI_BCG_RGB_A': 1 }, 1],
])('%s with %j is %f', (code, set, value) => {
  expect(redOf(code, set)).toBe(value);
});

it('code reads the config and its enums', () => {
  expect(redOf("getNumber (configFile >> 'Look' >> 'red')", {}, 'class Look { red = 0.25; };')).toBe(0.25);
  expect(redOf('ONE / 4', {}, 'enum { ZERO, ONE };')).toBe(0.25);
});

it('a value that cannot be worked out is reported, and the control is still drawn', () => {
  const faulty = dialogOf(control('Text', 'x = "GRID_X + 1"; text = "a";'));
  expect([drawn(faulty)[0].box[0], codesOf(faulty)]).toEqual([464, ['invalid-control-value']]);
});

it.each([
  ['fade[] = {1};', /^warning: fade .* is an array/],
  ['colorText = 1;', /^warning: colorText .* four numbers/],
  ['colorText[] = {1, 1};', /^warning: colorText .* four numbers/],
  [`x = "uiNamespace getVariable ['a', GRID_X]";`, /^warning: x /],
  [`x = "1 + (uiNamespace getVariable 'My_X')";`, /^note: x reads uinamespace.my_x/],
  [`x = "(getArray (configFile >> 'Theirs' >> 'box')) select 2";`, /^note: x reads Theirs >> box/],
])('%s is a fault', (body, fault) => {
  expect(faultsOf(body)).toEqual([expect.stringMatching(fault)]);
});

it('an empty colour or number counts as absent, and three parts are opaque', () => {
  expect(faultsOf('colorText[] = {}; fade = "";')).toEqual([]);
  expect(one('Text', 'colorBackground[] = {0, 1, 0};')[0].color).toEqual(GREEN);
});
