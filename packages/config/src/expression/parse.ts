import { tidyFloat32 } from '@boresight/base';
import { BINARY_MATH, precedenceOf, Scanner, SqfFault, UNARY_MATH } from '@boresight/sqf';
import { compileExpression } from './compile.ts';
import type { Expression, RangeOperator } from './expression.ts';
import {
  BINARY_BINDINGS,
  BOUND_COUNTS,
  isBinary,
  isRange,
  isUnary,
  RANGE_BINDING,
  REWRITES,
} from './operators.ts';

interface ExpressionFailure {
  readonly ok: false;
  readonly message: string;
  readonly help?: string;
  /** Into the parsed text. */
  readonly offset: number;
  /** Present when the fault is an operator, such as `==`, that the language lacks. */
  readonly unsupportedOperator?: string;
}

export type ExpressionResult = { readonly ok: true; readonly expression: Expression } | ExpressionFailure;

/** Counted after folding. It bounds how deeply everything that walks an expression recurses. */
const MAX_OPERATORS = 1000;
const MAX_DEPTH = 256;

const NAMED_NUMBERS: ReadonlyMap<string, number> = new Map([
  ['pi', Math.PI],
  ['true', 1],
  ['false', 0],
]);

/** Parses a Simple Expression. `constants` are the enum constants, by lower-case name. */
export function parseExpression(text: string, constants?: ReadonlyMap<string, number>): ExpressionResult {
  const scanner = new Scanner(text);
  try {
    return { ok: true, expression: new Parser(scanner, constants).parse() };
  } catch (fault) {
    if (fault instanceof UnsupportedOperator) return fault.describe();
    if (fault instanceof SqfFault) return { ok: false, message: fault.message, offset: scanner.start };
    throw fault;
  }
}

class UnsupportedOperator {
  constructor(
    private readonly operator: string,
    private readonly offset: number,
  ) {}

  describe(): ExpressionFailure {
    const { operator, offset } = this;
    const message =
      UNARY_MATH.has(operator) || BINARY_MATH.has(operator)
        ? `In a simple expression, \`${operator}\` works only on constants`
        : `Simple expressions have no \`${operator}\``;
    const help = REWRITES.get(operator) ?? 'Work the value out in a script, and pass it in as a user value.';
    return { ok: false, message, help, offset, unsupportedOperator: operator };
  }
}

function constant(value: number): Expression {
  if (Number.isFinite(Math.fround(value))) return { kind: 'constant', value: tidyFloat32(value) + 0 };
  throw new SqfFault('A constant part is no finite number, as after a division by zero');
}

function isFoldable(node: Expression): boolean {
  if (node.kind === 'binary') return node.left.kind === 'constant' && node.right.kind === 'constant';
  return 'operand' in node && node.operand.kind === 'constant' && node.operator !== 'randomgen';
}

/** An operand of one of SQF's own functions, which the game works out as it loads the expression. */
function sqfOperand(operand: Expression, operator: string, offset: number): number {
  if (operand.kind !== 'constant') throw new UnsupportedOperator(operator, offset);
  return Math.fround(operand.value);
}

function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new SqfFault(`The code nests deeper than the limit of ${MAX_DEPTH} levels`);
}

function bindingOf(word: string): number {
  if (isBinary(word)) return BINARY_BINDINGS[word];
  return isRange(word) ? RANGE_BINDING : BINARY_MATH.has(word) ? precedenceOf(word) : 0;
}

class Parser {
  private depth = 0;
  private operators = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly constants: ReadonlyMap<string, number> | undefined,
  ) {}

  parse(): Expression {
    const { scanner } = this;
    scanner.advance();
    const expression = this.expression(0);
    // The game's own data has expressions that end in a stray bracket.
    scanner.accept(')');
    if (scanner.kind !== 'end') throw scanner.unexpected('an operator');
    return expression;
  }

  /** Takes the infix operators that bind more tightly than `outerBinding`. */
  private expression(outerBinding: number): Expression {
    const { scanner } = this;
    let left = this.operand();
    for (;;) {
      const { word, start } = scanner;
      const binding = bindingOf(word);
      if (binding === 0 && REWRITES.has(word)) throw new UnsupportedOperator(word, start);
      if (binding <= outerBinding) return left;
      scanner.advance();
      if (isRange(word)) {
        left = this.fold({ kind: 'range', operator: word, operand: left, bounds: this.bounds(word) });
      } else if (isBinary(word)) {
        left = this.fold({ kind: 'binary', operator: word, left, right: this.expression(binding) });
      } else {
        const right = sqfOperand(this.expression(binding), word, start);
        left = constant(BINARY_MATH.get(word)!(sqfOperand(left, word, start), right));
      }
    }
  }

  private operand(): Expression {
    checkDepth(++this.depth);
    const operand = this.prefixed() ?? this.bracketed() ?? this.atom();
    this.depth--;
    return operand;
  }

  private prefixed(): Expression | undefined {
    const { word, start } = this.scanner;
    if (REWRITES.has(word)) throw new UnsupportedOperator(word, start);
    if (!isUnary(word) && !UNARY_MATH.has(word)) return undefined;
    this.scanner.advance();
    const operand = this.operand();
    if (isUnary(word)) return this.fold({ kind: 'unary', operator: word, operand });
    return word === '+' ? operand : constant(UNARY_MATH.get(word)!(sqfOperand(operand, word, start)));
  }

  /** `(a)`, or `pow(a, b)` as the wiki also writes `a pow b`. */
  private bracketed(): Expression | undefined {
    const { scanner } = this;
    const isPower = scanner.accept('pow');
    if (!isPower && scanner.word !== '(') return undefined;
    scanner.expect('(');
    let inner = this.expression(0);
    if (isPower) {
      scanner.expect(',');
      inner = this.fold({ kind: 'binary', operator: 'pow', left: inner, right: this.expression(0) });
    }
    scanner.expect(')');
    return inner;
  }

  private atom(): Expression {
    const { scanner } = this;
    const { kind, word: name } = scanner;
    if (kind !== 'number' && (kind !== 'name' || bindingOf(name) > 0))
      throw scanner.unexpected('a number or a name');
    const value = kind === 'number' ? scanner.number : (NAMED_NUMBERS.get(name) ?? this.constants?.get(name));
    const atom: Expression = value === undefined ? { kind: 'variable', name } : constant(value);
    scanner.advance();
    return atom;
  }

  private bounds(operator: RangeOperator): number[] {
    const { scanner } = this;
    checkDepth(++this.depth);
    const isRound = scanner.accept('(');
    if (!isRound) scanner.expect('[');
    const bounds: number[] = [];
    do {
      const bound = this.expression(0);
      if (bound.kind !== 'constant') throw new SqfFault(`The bounds of \`${operator}\` must be constants`);
      bounds.push(bound.value);
    } while (scanner.accept(','));
    if (bounds.length !== BOUND_COUNTS[operator]) {
      throw new SqfFault(`\`${operator}\` takes ${BOUND_COUNTS[operator]} bounds, not ${bounds.length}`);
    }
    scanner.expect(isRound ? ')' : ']');
    this.depth--;
    return bounds;
  }

  /** Folds with the code that frames run, so that the two cannot disagree. */
  private fold(node: Expression): Expression {
    if (isFoldable(node)) return constant(compileExpression(node, () => () => Number.NaN)());
    if (++this.operators <= MAX_OPERATORS) return node;
    throw new SqfFault(`The expression has more than the limit of ${MAX_OPERATORS} operators`);
  }
}
