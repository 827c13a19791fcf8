import { expect, it } from 'vitest';
import { withEye } from './written-eye.ts';

const EYE = { vehicle: 'Jet', seat: 'driver', position: [0, -1.5, 2] };
const TABLE = '[[eye]]\nvehicle = "Jet"\nseat = "driver"\nposition = [0, -1.5, 2]\n';

it('starts a project file', () => {
  expect(withEye(undefined, EYE)).toBe(`version = 1\n\n${TABLE}`);
});

it('changes only the numbers of an eye that is there', () => {
  const text = (numbers) =>
    `# ours\r\n[[eye]]\r\nvehicle = 'jet'\r\nposition = [ ${numbers} ] # by hand\r\n[lint]\r\n`;
  expect(withEye(text('0.125,1, -3'), EYE)).toBe(text('0,-1.5, 2'));
});

it.each(['seat = "gunner"', 'from = "hud_top_left"'])('keeps an eye with %s', (line) => {
  const text = `[[eye]]\nvehicle = "Jet"\n${line}\nposition = [1, 1, 1]\n`;
  expect(withEye(text, EYE)).toBe(`${text}\n${TABLE}`);
});

it('refuses a file that it would spoil', () => {
  expect(() => withEye('version = ', EYE)).toThrow('has a fault');
  expect(() => withEye('eye = []\n', EYE)).toThrow('inline');
});
