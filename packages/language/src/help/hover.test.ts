import { expect, test } from 'vitest';
import { ask, dialog } from '../../test/asking.ts';

function said(files) {
  const { service, at } = ask(files);
  const cards = service.hover(...at)?.cards ?? [];
  return cards.flatMap(({ title, summary, facts }) => [title, summary ?? [], ...facts].flat()).join('\n');
}

test.each([
  ['class A { type = line; wid|th = 2; };', 'How thick lines are'],
  ['class A { type = li|ne; };', 'Draws strokes'],
  ['class A { type = line; wid|th = HALF * 6; };', 'width = 3;'],
  [
    'class A { type = line; width = HA|LF * 6; };',
    '#define HALF (1 / 2)\n0.5\nwhat it gives here\nwidth = 3;',
  ],
  ['class A { type = text; source = "spe|ed"; };', 'in m/s'],
  ['class A { condition = "mgun + us|er1"; };', 'starts as 7'],
  ['class A { type = text; source = user; sourceIndex = SL|OT; };', 'user3'],
  ['DOT(A,Ta|il)', 'class Tail: Nose {\n    type = "fixed";\n    pos[] = {0.5, 0.5};\n};'],
  ['DO|T(A,Tail)', 'class A { type = line; points[] = {{Tail, 1}'],
  ['class A { type = text; text = "$STR_j|et_fuel"; };', 'FUEL'],
  ['class A { type = polygon; texture = "\\z\\jet\\data\\ar|row.paa"; };', '/mod/data/arrow.paa'],
  [{ 'display.hpp': 'topLeft = "hud|_tl";' }, 'at {0, 1, 0} m'],
  [{ 'display.hpp': 'font = "Purista|Bold";' }, 'game’s fonts'],
  [dialog('class A: RscText { color|Text[] = {1, 1, 1, 1}; };'), 'colorText'],
  [dialog('class A: RscText { |h = safeZoneH * 0.7; };'), 'h = 1;\nat the default resolution'],
])('explains %j', (files, wanted) => expect(said(files)).toContain(wanted));

test('does not repeat a plain value, or explain a comment', () => {
  expect(said('class A { type = line; wid|th = 2; };')).not.toContain('width = 2');
  expect(said('class A { type = line; /* wid|th */ };')).toBe('');
});
