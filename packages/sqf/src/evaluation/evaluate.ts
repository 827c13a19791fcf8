import { once, type SourceMap, tidyFloat32 } from '@boresight/base';
import { LANGUAGE } from '../commands/language.ts';
import { MalformedCode, SqfFault } from '../fault.ts';
import type { Budget, Limits } from '../machine/budget.ts';
import type { CommandSet } from '../machine/command-set.ts';
import { Compiler } from '../machine/compile.ts';
import { Machine } from '../machine/machine.ts';
import { parseSqf } from '../syntax/parser.ts';
import { type Closure, Code } from '../values/code.ts';
import { checkValueDepth, type SqfValue } from '../values/value.ts';
import type { Environment } from './environment.ts';
import { EvaluationHost, NeedsGame } from './evaluation-host.ts';
import { foldConstant } from './fold-constant.ts';

export type SqfResult =
  | { readonly ok: true; readonly value: SqfValue; readonly steps: number }
  /** `needsGame`: the code asked for something, such as `safeZoneX`, that only a running game knows. */
  | { readonly ok: false; readonly message: string; readonly needsGame: boolean; readonly steps: number };

const LIMITS: Limits = { steps: 200_000, scopeDepth: 256, valueLength: 100_000, memoryBytes: 2 ** 26 };
/** Shipped mods have numbers that end in a stray bracket, such as "-0.00385)". */
const STRAY_BRACKET = /\)[\s;]*$/;
/** A fault is shown at the whole value, which its caller knows. */
const NOWHERE = {} as SourceMap;

/** Runs the SQF of an `__EXEC`, an `__EVAL` or a number given as text. Numbers in the result are finite. */
export function evaluateSqf(code: string, environment: Environment = {}): SqfResult {
  let { budget } = folder();
  let firstStep = budget.steps;
  budget.renew();
  try {
    let value = foldConstant(code, folder());
    if (value === undefined) {
      const host = new EvaluationHost(environment);
      const machine = new Machine({ commands: environment.commands ?? LANGUAGE, host, limits: LIMITS });
      [budget, firstStep] = [machine.budget, 0];
      value = run(code, machine, host);
    }
    return { ok: true, value: tidy(value, budget), steps: budget.steps - firstStep };
  } catch (fault) {
    if (!(fault instanceof SqfFault)) throw fault;
    const { message } = fault;
    return { ok: false, message, needsGame: fault instanceof NeedsGame, steps: budget.steps - firstStep };
  }
}

/** Constants leave nothing behind, so one thread serves them all. */
const folder = once(() => {
  const machine = new Machine({ commands: LANGUAGE, host: new EvaluationHost({}), limits: LIMITS });
  return machine.createThread(
    codeOf('', () => null),
    {},
    false,
  );
});

const codeOf = (text: string, closure: Closure): Code =>
  new Code(
    () => text,
    () => closure,
  );

function run(code: string, machine: Machine, host: EvaluationHost): SqfValue {
  const closure = new Compiler(machine).block(parseTolerantly(code, machine.commands));
  const thread = machine.createThread(codeOf(code, closure), {}, false);
  thread.scope.namespace = host.globals;
  const value = machine.proceed(thread) ?? null;
  for (const [name, local] of thread.scope.parkedLocals()) host.outerLocals.set(name, local);
  return value;
}

function parseTolerantly(code: string, commands: CommandSet): ReturnType<typeof parseSqf> {
  try {
    return parseSqf(code, NOWHERE, commands);
  } catch (fault) {
    const isStray = fault instanceof MalformedCode && fault.offset === code.search(STRAY_BRACKET);
    if (!isStray) throw fault;
    return parseSqf(code.slice(0, fault.offset), NOWHERE, commands);
  }
}

/** A copy, with the shortest decimals for its numbers. */
function tidy(value: SqfValue, budget: Budget, depth = 0): SqfValue {
  checkValueDepth(depth);
  if (Array.isArray(value)) return budget.made(value.map((item) => tidy(item, budget, depth + 1)));
  if (typeof value !== 'number') return value;
  if (!Number.isFinite(value))
    throw new SqfFault('The result is no finite number, as after a division by zero');
  // Adding zero turns -0 into 0.
  return tidyFloat32(value) + 0;
}
