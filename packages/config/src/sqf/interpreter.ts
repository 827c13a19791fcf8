import type { Frame, Infix, Machine, Prefix } from './command.ts';
import { arithmetic } from './commands/arithmetic.ts';
import { arrays } from './commands/arrays.ts';
import { control } from './commands/control.ts';
import { FIXED_VALUES, game, lacksHost, SCREEN_VALUE } from './commands/game.ts';
import { logic } from './commands/logic.ts';
import { text } from './commands/text.ts';
import { checkDepth, checkSize, MAX_STEPS, SqfFault } from './fault.ts';
import { Scanner } from './scanner.ts';
import type { SqfScope } from './scope.ts';
import { mapNumbers, type SqfValue, sizeOf } from './value.ts';

const COMMANDS = [arithmetic, logic, text, arrays, control, game];
const PREFIX = new Map<string, Prefix>(COMMANDS.flatMap(({ prefix }) => Object.entries(prefix)));
const INFIX = new Map<string, Infix>(COMMANDS.flatMap(({ infix }) => Object.entries(infix)));

/** Copying a character or an element costs far less than running a command. */
const SIZE_PER_STEP = 16;

/** Evaluates while it parses. Nearly all code in a config runs once, so a syntax tree would not pay. */
export class Interpreter implements Machine {
  /** Innermost last. The outermost block keeps its variables in the scope, where later code finds them. */
  private readonly frames: Frame[] = [];
  private steps = 0;
  private depth = 0;

  constructor(readonly scope: SqfScope) {}

  get frame(): Frame {
    return this.frames[this.frames.length - 1]!;
  }

  run(code: string, frame: Frame = {}): SqfValue {
    this.spend(1 + Math.floor(code.length / SIZE_PER_STEP));
    checkDepth(++this.depth);
    this.frames.push(frame);
    const scanner = new Scanner(code);
    let result: SqfValue = null;
    do {
      scanner.advance();
      if (!endsStatement(scanner)) result = this.statement(scanner);
      // Shipped mods have numbers that end in a stray bracket, such as "-0.00385)".
      scanner.accept(')');
      if (!endsStatement(scanner)) throw scanner.unexpected('an operator');
    } while (scanner.kind !== 'end' && !frame.exit);
    this.frames.pop();
    this.depth--;
    return frame.exit ? frame.exit.value : result;
  }

  read(name: string): SqfValue | undefined {
    const locals = this.localsHolding(name);
    return locals ? locals.get(name) : this.scope.get(name);
  }

  declare(name: string, value: SqfValue): void {
    if (this.frames.length === 1) {
      this.scope.set(name, value);
      return;
    }
    this.frame.locals ??= new Map();
    this.frame.locals.set(name, value);
  }

  charge<Value extends SqfValue>(value: Value): Value {
    const size = sizeOf(value);
    checkSize(size);
    this.spend(Math.floor(size / SIZE_PER_STEP));
    return value;
  }

  private spend(steps: number): void {
    this.steps += steps;
    this.scope.steps += steps;
    if (this.steps > MAX_STEPS) throw new SqfFault(`The code runs past the limit of ${MAX_STEPS} steps`);
  }

  private localsHolding(name: string): Frame['locals'] {
    for (let index = this.frames.length - 1; index > 0; index--) {
      const { locals } = this.frames[index]!;
      if (locals?.has(name)) return locals;
    }
    return undefined;
  }

  private statement(scanner: Scanner): SqfValue {
    const isPrivate = scanner.accept('private');
    if (!scanner.startsAssignment()) {
      return isPrivate ? PREFIX.get('private')!(this.operand(scanner), this) : this.expression(scanner, 0);
    }
    const name = scanner.word;
    scanner.advance();
    scanner.expect('=');
    const value = this.expression(scanner, 0);
    if (isPrivate) this.declare(name, value);
    else this.assign(name, value);
    return null;
  }

  private assign(name: string, value: SqfValue): void {
    const locals = this.localsHolding(name);
    if (locals) locals.set(name, value);
    else if (name.startsWith('_') && this.scope.get(name) === undefined) this.declare(name, value);
    else this.scope.set(name, value);
  }

  /** Takes the infix commands that bind more tightly than `binding`. */
  private expression(scanner: Scanner, binding: number): SqfValue {
    let left = this.operand(scanner);
    for (;;) {
      const command = INFIX.get(scanner.word);
      if (command === undefined || command.binding <= binding) return left;
      scanner.advance();
      left = command.apply(left, this.expression(scanner, command.binding), this);
    }
  }

  private operand(scanner: Scanner): SqfValue {
    this.spend(1);
    const { kind, number, content } = scanner;
    if (kind === 'number' || kind === 'string' || kind === 'code') {
      scanner.advance();
      if (kind === 'number') return Math.fround(number);
      return kind === 'string' ? content : { kind, text: content };
    }
    checkDepth(++this.depth);
    const value = this.compound(scanner);
    this.depth--;
    return value;
  }

  private compound(scanner: Scanner): SqfValue {
    if (scanner.accept('(')) {
      const value = this.expression(scanner, 0);
      scanner.expect(')');
      return value;
    }
    if (scanner.accept('[')) return this.array(scanner);
    const command = PREFIX.get(scanner.word);
    if (!command) return this.named(scanner);
    scanner.advance();
    return command(this.operand(scanner), this);
  }

  private array(scanner: Scanner): SqfValue {
    const items: SqfValue[] = [];
    if (scanner.accept(']')) return items;
    do items.push(this.expression(scanner, 0));
    while (scanner.accept(','));
    scanner.expect(']');
    return this.charge(items);
  }

  private named(scanner: Scanner): SqfValue {
    if (scanner.kind !== 'name') throw scanner.unexpected('a value');
    const value = this.lookUp(scanner);
    if (value === undefined) throw new SqfFault(`\`${scanner.spelling}\` is no known variable or command`);
    scanner.advance();
    // Enum constants arrive as doubles.
    return typeof value === 'number' ? Math.fround(value) : value;
  }

  private lookUp(scanner: Scanner): SqfValue | undefined {
    const name = scanner.word;
    if (FIXED_VALUES.has(name)) return FIXED_VALUES.get(name);
    const hosted = this.scope.host.values?.get(name);
    if (hosted !== undefined) return mapNumbers(hosted, Math.fround);
    if (SCREEN_VALUE.test(name)) throw lacksHost(scanner.spelling);
    return this.read(name);
  }
}

const endsStatement = ({ kind, word }: Scanner): boolean => kind === 'end' || word === ';';
