import {
  Binding,
  type Commands,
  type Frame,
  frameWith,
  type Infix,
  infix,
  type Machine,
  word,
} from '../command.ts';
import { SqfFault } from '../fault.ts';
import {
  asArray,
  asBoolean,
  asCode,
  asNumber,
  asObject,
  asString,
  is,
  isArray,
  type SqfValue,
} from '../value.ts';
import { isSame } from './logic.ts';

/** Runs a body once in each frame, until one is left by `exitWith`. */
function loop(body: string, frames: Iterable<Frame>, machine: Machine): SqfValue {
  let result: SqfValue = null;
  for (const frame of frames) {
    result = machine.run(body, frame);
    if (frame.exit) break;
  }
  return result;
}

function* eachItem(items: readonly SqfValue[]): Iterable<Frame> {
  for (const [_foreachindex, _x] of items.entries()) yield frameWith({ _x, _foreachindex });
}

function* eachTurn(header: SqfValue, machine: Machine): Iterable<Frame> {
  if (is('while', header)) {
    while (asBoolean(machine.run(header.condition))) yield {};
    return;
  }
  const { name, from, to, step } = asObject('for', header);
  for (let counter = from; step < 0 ? counter >= to : counter <= to; counter = Math.fround(counter + step)) {
    yield frameWith({ [name]: counter });
  }
}

function runSwitch(subject: SqfValue, body: string, machine: Machine): SqfValue {
  const selection: Frame['selection'] = { subject, matched: false };
  machine.run(body, { selection });
  return selection.code === undefined ? true : machine.run(selection.code);
}

function selectionOf(machine: Machine): NonNullable<Frame['selection']> {
  if (!machine.frame.selection) throw new SqfFault('`case` and `default` belong inside a `switch`');
  return machine.frame.selection;
}

function runBranch(condition: SqfValue, branches: SqfValue, machine: Machine): SqfValue {
  const branch = (isArray(branches) ? branches : [branches])[asObject('if', condition).holds ? 0 : 1];
  return branch === undefined ? null : machine.run(asCode(branch));
}

/** Each name is `"_a"` or `["_a", fallback]`. */
function bindParameters(given: SqfValue, names: SqfValue, machine: Machine): SqfValue {
  const values = isArray(given) ? given : [given];
  for (const [index, entry] of machine.charge(asArray(names)).entries()) {
    const [name = null, fallback = null] = isArray(entry) ? entry : [entry];
    machine.declare(asString(name).toLowerCase(), values[index] ?? fallback);
  }
  return true;
}

const loopBound = (bound: 'from' | 'to' | 'step'): Infix =>
  word((header, value) => ({ ...asObject('for', header), [bound]: asNumber(value) }));

export const control: Commands = {
  prefix: {
    call: (code, machine) => machine.run(asCode(code)),
    if: (condition) => ({ kind: 'if', holds: asBoolean(condition) }),
    while: (condition) => ({ kind: 'while', condition: asCode(condition) }),
    for: (name) => ({ kind: 'for', name: asString(name).toLowerCase(), from: 0, to: 0, step: 1 }),
    switch: (subject) => ({ kind: 'switch', subject }),
    case: (value, machine) => {
      const selection = selectionOf(machine);
      selection.matched ||= isSame(selection.subject, machine.charge(value));
      return { kind: 'case' };
    },
    default: (code, machine) => {
      selectionOf(machine).code = asCode(code);
      return null;
    },
    private: (names, machine) => bindParameters([], isArray(names) ? names : [names], machine),
    params: (names, machine) => bindParameters(machine.read('_this') ?? [], names, machine),
    isnil: (subject, machine) =>
      (is('code', subject)
        ? machine.run(subject.text)
        : (machine.read(asString(subject).toLowerCase()) ?? null)) === null,
  },
  infix: {
    call: word((_this, code, machine) => machine.run(asCode(code), frameWith({ _this }))),
    params: word(bindParameters),
    // biome-ignore lint/suspicious/noThenProperty: SQF's command has this name, and the table is never awaited.
    then: word(runBranch),
    else: infix(Binding.else, (first, second, machine) => machine.charge([first, second])),
    exitwith: word((condition, code, machine) => {
      if (asObject('if', condition).holds) machine.frame.exit = { value: machine.run(asCode(code)) };
      return null;
    }),
    from: loopBound('from'),
    to: loopBound('to'),
    step: loopBound('step'),
    do: word((header, body, machine) =>
      is('switch', header)
        ? runSwitch(header.subject, asCode(body), machine)
        : loop(asCode(body), eachTurn(header, machine), machine),
    ),
    foreach: word((body, items, machine) => loop(asCode(body), eachItem(asArray(items)), machine)),
    ':': word((label, code, machine) => {
      asObject('case', label);
      const selection = selectionOf(machine);
      if (selection.matched) {
        selection.code = asCode(code);
        machine.frame.exit = { value: null };
      }
      return null;
    }),
  },
};
