import { expect, test } from 'vitest';
import { uniqueDiagnostics } from './unique-diagnostics.ts';

const place = (line) => ({ file: 'hud.hpp', line, column: 1, offset: line * 10, length: 1 });
const fault = (message, line, ...macroLines) => ({
  code: 'unknown-bone',
  severity: 'error',
  message,
  location: { ...place(line), macros: macroLines.map((at) => ({ ...place(at), name: 'M' })) },
});

test('a fault in a macro or a repeated include counts once', () => {
  const list = [fault('a', 10, 1), fault('a', 11, 2, 1), fault('a', 12), fault('a', 12)];
  expect(uniqueDiagnostics(list)).toEqual([list[0], list[2]]);
});

test('different faults all stay', () => {
  const list = [fault('a', 10, 1), fault('b', 10, 1), fault('a', 10, 2), fault('a', 11), fault('a', 12)];
  expect(uniqueDiagnostics(list)).toEqual(list);
});
