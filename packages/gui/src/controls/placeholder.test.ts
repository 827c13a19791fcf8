import { expect, it } from 'vitest';
import { control, dialogOf, drawn, texts } from '../../test/screens.ts';

const faultsOf = (dialog) => dialog.diagnostics().map(({ severity, code }) => `${severity} ${code}`);

it.each([
  [6, 'toolbox'],
  [12, 'tree'],
  [46, 'menu'],
  [80, '3D object'],
  [101, 'map'],
  [102, 'multi-column list'],
  [999, 'type 999'],
])('type %i is a box labelled "%s", with a note', (type, label) => {
  const dialog = dialogOf(control('Text', `type = ${type};`));
  expect([texts(dialog), drawn(dialog)[0].box, faultsOf(dialog)]).toEqual([
    [`It: ${label}`],
    [100, 200, 400, 300],
    ['note control-not-drawn'],
  ]);
});

it('a control without a type is a warning, or a note if its base is not loaded', () => {
  expect(faultsOf(dialogOf('class It { w = 1; h = 1; };'))).toEqual(['warning control-not-drawn']);
  expect(faultsOf(dialogOf('class It: theirs { w = 1; h = 1; };', {}, 'class theirs;'))).toEqual([
    'note control-not-drawn',
  ]);
});
