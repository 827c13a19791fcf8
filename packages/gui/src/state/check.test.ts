import { expect, it } from 'vitest';
import { control, dialogOf } from '../../test/screens.ts';

const dialog = dialogOf(
  `${control('Text', 'idc = 7;', 'Label')} ${control('Button', '', 'Go')} ${control('ControlsGroup', '', 'List')} ${control('HTML', 'filename = "a";', 'Book')}`,
  { a: '<a name="Route"></a>a' },
  'class Row: RscText { w = 1; };',
);

it.each([
  [{ 'Lable.text': 'a' }, 'has no control "Lable"', 'Did you mean "Label"?'],
  [{ '12345.text': 'a' }, 'has no control "12345"', 'Choose one of: 7'],
  [{ 'Row.text': 'a' }, 'has no control "Row"', 'Row.copies=1'],
  [{ 'profile.x': 1 }, 'has no control "profile"', 'profileNamespace'],
  [{ 'Label.txt': 'a' }, 'the static has no setting "txt"', 'Did you mean "text"?'],
  [{ 'Label.color': 'green' }, 'takes a colour', '#AARRGGBB'],
  [{ 'Go.state': 'hover+presed' }, 'takes the name of a state', '"pressed"'],
  [{ 'Book.section': 'Rout' }, 'takes a section', '"Route"'],
  [{ 'Row.copies': 1, 'Row.in': 'Label' }, 'takes a controls group', 'List'],
  [{ screen: '99999x1' }, 'a width and a height', '16384'],
  [{ interfaceSize: 'smal' }, 'the name of a size', '"small"'],
])('%j is at fault', (set, message, help) => {
  expect(dialog.checkState(set)).toMatchObject([
    { message: expect.stringContaining(message), help: expect.stringContaining(help) },
  ]);
});

it.each([
  [{ 'Label.x': 'left' }, 'takes a number'],
  [{ 'Label.show': 'yes' }, 'takes 0 or 1'],
  [{ 'Label.copies': 1001 }, 'from 0 to 1000'],
])('%j has a wrong number', (set, message) => {
  expect(dialog.checkState(set)).toMatchObject([{ message: expect.stringContaining(message) }]);
});

it.each([
  { '7.x': 'safeZoneX + 0.1', 'go.STATE': 'hover+focused', 'profileNamespace.any': 1, pitch: 5, monitors: 3 },
  { 'Row.copies': 2, 'Row.in': 'List', 'Row#2.text': 'a' },
  { 'Row.copies': 0, 'Row#2.text': 'a' },
])('%j is sound', (set) => {
  expect(dialog.checkState(set)).toEqual([]);
});
