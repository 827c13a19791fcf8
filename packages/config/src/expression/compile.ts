import { clamp, tidyFloat32 } from '@boresight/base';
import type { BinaryOperator, Expression, RangeOperator, UnaryOperator } from './expression.ts';

type Reader = () => number;

const { fround } = Math;

// Every value is rounded to 32 bits, as in the game. Comparisons need that: `user0 * 3 <= 0.3` holds for 0.1
// there, and would not in doubles. Each operator has a closure of its own, which lets the JIT inline it.

const UNARY: Readonly<Record<UnaryOperator, (x: Reader, random: Reader) => Reader>> = {
  '-': (x) => () => 0 - x(),
  abs: (x) => () => Math.abs(x()),
  sqr: (x) => () => fround(x() ** 2),
  sqrt: (x) => () => fround(Math.sqrt(x())),
  randomgen: (x, random) => () => fround(x() * random()),
};

const BINARY: Readonly<Record<BinaryOperator, (a: Reader, b: Reader) => Reader>> = {
  pow: (a, b) => () => fround(a() ** b()),
  '*': (a, b) => () => fround(a() * b()),
  '/': (a, b) => () => fround(a() / b()),
  '+': (a, b) => () => fround(a() + b()),
  '-': (a, b) => () => fround(a() - b()),
  min: (a, b) => () => Math.min(a(), b()),
  max: (a, b) => () => Math.max(a(), b()),
  '<': (a, b) => () => (a() < b() ? 1 : 0),
  '>': (a, b) => () => (a() > b() ? 1 : 0),
  '<=': (a, b) => () => (a() <= b() ? 1 : 0),
  '>=': (a, b) => () => (a() >= b() ? 1 : 0),
};

/** Between equal bounds the game's ramp falls: 1 below them, 0 above and NaN at them. */
function ramp(x: number, from: number, to: number): number {
  const share = from < to ? (x - from) / (to - from) : (from - x) / (from - to);
  return clamp(share, 0, 1);
}

const RANGE: Readonly<Record<RangeOperator, (x: Reader, ...bounds: number[]) => Reader>> = {
  factor: (x, a, b) => () => fround(ramp(x(), a, b)),
  interpolate: (x, a, b, c, d) => () => fround(c + ramp(x(), a, b) * (d - c)),
  envelope: (x, a, b, c, d) => () => {
    const value = x();
    return fround(ramp(value, a, b) * ramp(value, d, c));
  },
};

/**
 * Turns an expression into closures. `bind` is called now, for each variable. `random` gives `randomGen` a
 * number from 0 up to 1; the default is always the middle, so that equal states give equal frames.
 */
export function compileExpression(
  expression: Expression,
  bind: (name: string) => Reader,
  random: Reader = () => 0.5,
): Reader {
  function compile(node: Expression): Reader {
    switch (node.kind) {
      case 'constant': {
        const value = fround(node.value);
        return () => value;
      }
      case 'variable': {
        const read = bind(node.name);
        return () => fround(read());
      }
      case 'unary':
        return UNARY[node.operator](compile(node.operand), random);
      case 'binary':
        return BINARY[node.operator](compile(node.left), compile(node.right));
      case 'range':
        return RANGE[node.operator](compile(node.operand), ...node.bounds.map(fround));
    }
  }
  const evaluate = compile(expression);
  return () => tidyFloat32(evaluate());
}
