// Text is parsed by syntax/, compiled to closures by machine/, and does its work through commands/.
// `evaluateSqf` runs the small pieces that configs hold. A `Machine` runs whole scripts.

export { compileText, sourceAt } from './commands/code.ts';
export { filterBy } from './commands/iteration.ts';
export { LANGUAGE } from './commands/language.ts';
export { type Environment, SqfVariables } from './evaluation/environment.ts';
export { evaluateSqf, type SqfResult } from './evaluation/evaluate.ts';
export { Scanner } from './evaluation/scanner.ts';
export { LimitReached, MalformedCode, SqfFault } from './fault.ts';
export type { Limits } from './machine/budget.ts';
export type {
  BinaryCommand,
  CommandSet,
  Commands,
  NullaryCommand,
  UnaryCommand,
} from './machine/command-set.ts';
export type { Host, UnknownCommand } from './machine/host.ts';
export { type Locals, Machine, type Script } from './machine/machine.ts';
export type { Outcome } from './machine/outcome.ts';
export type { ScriptHandle } from './machine/scheduler.ts';
export type { Thread } from './machine/thread.ts';
export { BINARY_MATH, UNARY_MATH } from './math.ts';
export type { Expression, Statement } from './syntax/nodes.ts';
export { parseSqf } from './syntax/parser.ts';
export { Precedence, precedenceOf } from './syntax/precedence.ts';
export { asCode, Code } from './values/code.ts';
export { deepCopy, isSame } from './values/compare.ts';
export { asHashMap, HashMap } from './values/hash-map.ts';
export { asVariableHolder, Namespace, VariableHolder } from './values/namespace.ts';
export { NULLS } from './values/nulls.ts';
export { formatNumber, parseNumberLiteral } from './values/number.ts';
export { printSqf, quoteSqf } from './values/print.ts';
export { StructuredText } from './values/structured-text.ts';
export {
  asArray,
  asBoolean,
  asNumber,
  asString,
  expecting,
  GameValue,
  mismatch,
  type SqfValue,
  typeNameOf,
} from './values/value.ts';
