import type { SourceMap, Span } from '@boresight/base';
import type { Commands } from '../machine/command-set.ts';
import type { Thread } from '../machine/thread.ts';
import { asCode, Code } from '../values/code.ts';
import { HashMap } from '../values/hash-map.ts';
import { asString, type SqfValue } from '../values/value.ts';

/** For text that a script put together: all of it lies at the command that compiles it. */
export const sourceAt = ({ source, start, end }: Span): SourceMap => ({
  locate: () => source.locate(start, end),
  constantsIn: () => [],
});

/** As the command `compile`. */
export function compileText(operand: SqfValue, { machine, budget, site }: Thread): Code {
  const text = asString(operand);
  // Parsing a character costs about as much as a step.
  budget.spend(text.length >>> 2);
  const source = machine.host.sourceOf?.(text);
  // Most of a mod's files are compiled at its start and never called, so those wait.
  return source
    ? machine.compile(() => ({ text, source }))
    : machine.compileNow({ text, source: sourceAt(site!) });
}

function compileFinal(operand: SqfValue, thread: Thread): SqfValue {
  if (operand instanceof HashMap) return Object.assign(new HashMap(operand.entries()), { isFinal: true });
  return (operand instanceof Code ? operand : compileText(operand, thread)).asFinal();
}

function isFinal(operand: SqfValue, { scope }: Thread): boolean {
  const value = typeof operand === 'string' ? scope.namespace.getVariable(operand.toLowerCase()) : operand;
  return (value instanceof Code || value instanceof HashMap) && value.isFinal;
}

const nothing = (): null => null;

export const code: Commands = {
  nullary: { disableSerialization: nothing },
  unary: {
    call: (operand, thread) => thread.run(asCode(operand)),
    compile: compileText,
    compileFinal,
    isFinal,
    comment: nothing,
    scriptName: nothing,
    assert: (condition, thread) => {
      if (condition !== true) thread.warn('The assertion fails');
      return condition;
    },
  },
  binary: { call: (parameters, operand, thread) => thread.call(asCode(operand), parameters) },
};
