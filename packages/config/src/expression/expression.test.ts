import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileExpression } from './compile.ts';
import { parseExpression } from './parse.ts';
import { printExpression } from './print.ts';
import { variablesOf } from './variables.ts';

function parse(text) {
  const result = parseExpression(text, new Map([['page', 4]]));
  if (!result.ok) throw new Error(result.message);
  return result.expression;
}

test.each([
  ['x factor [10,30]', 15, 0.25],
  ['x factor (30,10)', 15, 0.75],
  ['x factor [2,2]', 1, 1],
  ['x factor [2,2]', 3, 0],
  ['x interpolate [10,30,100,200]', 15, 125],
  ['x envelope [0,2,6,10]', 7, 0.75],
  ['2 * x factor [0,1]', 0.25, 0.5],
  ['x > 1 * 3', 2, 0],
  ['1 + x min 2', 5, 2],
  ['-x pow 2 + pow(x, 3) + sqr x + sqrt abs -4', 2, 18],
  ['x * 3 <= 0.3', 0.1, 1],
  ['X', 0.1, 0.1],
  ['0.02 * x - 0.02)', 6, 0.1],
])('%s at %d is %d', (text, x, value) => {
  expect(compileExpression(parse(text), () => () => x)()).toBeCloseTo(value, 7);
});

test('results carry no 32-bit noise', () => {
  expect(compileExpression(parse('x / 10'), () => () => 1)()).toBe(0.1);
});

test('randomGen draws on the given source, and is never folded', () => {
  expect(
    compileExpression(
      parse('randomGen 8'),
      () => () => 0,
      () => 0.25,
    )(),
  ).toBe(2);
});

test.each([
  ['(((User5)>((2) - 1))*((user5)<((PAGE) + 1)))', '(user5 > 1) * (user5 < 5)'],
  ['abs(a - b) < rad 20', 'abs(a - b) < 0.34906584'],
  ['a - (b - c) - (2 ^ 3 mod 5)', 'a - (b - c) - 3'],
  ['((a + 1) factor [0, 1/2]) * -(b)', '(a + 1 factor [0, 0.5]) * -b'],
  ['constructor + __proto__', 'constructor + __proto__'],
])('%s prints as %s', (text, printed) => {
  expect(printExpression(parse(text))).toBe(printed);
});

test('lists each variable once', () => {
  expect(variablesOf(parse('B * abs a + (b factor [0, page])'))).toEqual(['b', 'a']);
});

test.each([
  ['a == 1', '==', 2, '(a >= b) * (a <= b)'],
  ['(a > 1 && b)', '&&', 7, 'Multiply'],
  ['!a', '!', 0, 'Subtract'],
  ['a ^ 2', '^', 2, 'pow'],
  ['1 + floor a', 'floor', 4, 'script'],
])('%s names what the language lacks', (text, unsupportedOperator, offset, help) => {
  expect(parseExpression(text)).toMatchObject({
    unsupportedOperator,
    offset,
    help: expect.stringContaining(help),
  });
});

test.each([
  ['an empty text', '', 'Expected a number or a name'],
  ['an open bracket', '(a', 'Expected `)`'],
  ['a variable bound', 'a factor [0, b]', 'must be constants'],
  ['too few bounds', 'a envelope [0, 1]', 'takes 4 bounds'],
  ['an infinite constant', 'a * (1/0)', 'no finite number'],
  ['deep brackets', '('.repeat(1e5), 'limit of 256'],
  ['deep bounds', 'a factor ['.repeat(1e5), 'limit of 256'],
  ['a long chain', `${'a+'.repeat(1e5)}a`, 'limit of 1000'],
])('refuses %s', (_name, text, message) => {
  expect(parseExpression(text)).toMatchObject({ ok: false, message: expect.stringContaining(message) });
});

test('never throws, and what it prints parses back', () => {
  const operands = fc.constantFrom(
    'a',
    'b',
    '0.1',
    '-2',
    '(a',
    'b)',
    '-a',
    'abs (b',
    'a factor [0,1]',
    '"',
    'sin 3',
  );
  const operators = fc.constantFrom('+', '-', '*', '/', 'pow', 'min', '<', '>=', '%');
  const texts = fc
    .array(fc.tuple(operands, operators), { maxLength: 5 })
    .map((pairs) => `${pairs.flat().join(' ')} a`);
  const property = fc.property(texts, (text) => {
    const result = parseExpression(text);
    if (result.ok) expect(parse(printExpression(result.expression))).toEqual(result.expression);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
