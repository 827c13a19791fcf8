import { SqfFault } from '../fault.ts';
import type { Commands } from '../machine/command-set.ts';
import type { Outcome } from '../machine/outcome.ts';
import type { Scope } from '../machine/scope.ts';
import type { Thread } from '../machine/thread.ts';
import { asCode } from '../values/code.ts';
import { isSame } from '../values/compare.ts';
import { If, Switch } from '../values/keywords.ts';
import { asBoolean, mismatch, type SqfValue } from '../values/value.ts';

export function holds(condition: SqfValue): boolean {
  if (condition === If.holds || condition === If.fails) return condition === If.holds;
  throw mismatch('an `if`', condition);
}

function runBranch(condition: SqfValue, branches: SqfValue, thread: Thread): Outcome {
  if (!Array.isArray(branches)) return holds(condition) ? thread.run(asCode(branches)) : null;
  return thread.run(asCode(branches[holds(condition) ? 0 : 1]));
}

function exitWith(condition: SqfValue, code: SqfValue, thread: Thread): Outcome {
  return holds(condition) ? runAndExit(code, thread) : null;
}

export function runAndExit(code: SqfValue, thread: Thread): Outcome {
  const { scope } = thread;
  return thread.after(thread.run(asCode(code)), (value) => thread.jumpOut(scope, 'exit', value));
}

/** The body only chooses. With no case and no `default`, the result is true. */
export function runSwitch({ subject }: Switch, body: SqfValue, thread: Thread): Outcome {
  const choice = new Switch(subject);
  thread.openScope().role = choice;
  return thread.after(thread.runScope(asCode(body)), () =>
    choice.chosen ? thread.run(choice.chosen) : true,
  );
}

const isSwitch = ({ role }: Scope): boolean => role instanceof Switch;

/** `case` is an ordinary command, and shipped mods have it inside an `if`. */
function switchScopeOf({ scope }: Thread): Scope & { readonly role: Switch } {
  const found = scope.nearest(isSwitch);
  if (!found) throw new SqfFault('`case` and `default` belong inside a `switch`');
  return found as Scope & { readonly role: Switch };
}

export const branches: Commands = {
  unary: {
    if: (condition) => (asBoolean(condition) ? If.holds : If.fails),
    switch: (subject) => new Switch(subject),
    case: (value, thread) => {
      const choice = switchScopeOf(thread).role;
      choice.hasMatched ||= isSame(choice.subject, value, thread.budget);
      return choice;
    },
    default: (code, thread) => {
      const choice = switchScopeOf(thread).role;
      if (!choice.isDecided) choice.chosen = asCode(code);
      return null;
    },
  },
  binary: {
    // biome-ignore lint/suspicious/noThenProperty: SQF's command has this name, and the table is never awaited.
    then: runBranch,
    else: (first, second) => [first, second],
    exitWith,
    ':': (choice, code, thread) => {
      if (!(choice instanceof Switch)) throw mismatch('a `case`', choice);
      if (!choice.hasMatched || choice.isDecided) return null;
      choice.chosen = asCode(code);
      choice.isDecided = true;
      // It leaves only its own block, as SQF-VM's tests have it.
      return thread.jumpOut(thread.scope, 'exit', null);
    },
  },
};
