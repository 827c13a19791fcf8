import type { Rule } from '../../rule.ts';
import { arrayBrackets } from './array-brackets.ts';
import { brokenContinuation } from './broken-continuation.ts';
import { duplicateClass } from './duplicate-class.ts';
import { duplicateProperty } from './duplicate-property.ts';
import { evalFailed } from './eval-failed.ts';
import { includeCycle } from './include-cycle.ts';
import { indirectAppend } from './indirect-append.ts';
import { inheritanceCycle } from './inheritance-cycle.ts';
import { invalidDirective } from './invalid-directive.ts';
import { lineEnds } from './line-ends.ts';
import { macroArguments } from './macro-arguments.ts';
import { missingComma } from './missing-comma.ts';
import { missingInclude } from './missing-include.ts';
import { missingParent } from './missing-parent.ts';
import { missingSemicolon } from './missing-semicolon.ts';
import { strayBrace } from './stray-brace.ts';
import { syntax } from './syntax.ts';
import { textAfterString } from './text-after-string.ts';
import { unclosedArray } from './unclosed-array.ts';
import { unclosedClass } from './unclosed-class.ts';
import { unclosedComment } from './unclosed-comment.ts';
import { unclosedMacroCall } from './unclosed-macro-call.ts';
import { unclosedString } from './unclosed-string.ts';
import { undeclaredParent } from './undeclared-parent.ts';
import { undefinedMacro } from './undefined-macro.ts';

export const LANGUAGE_RULES: readonly Rule[] = [
  arrayBrackets,
  brokenContinuation,
  duplicateClass,
  duplicateProperty,
  evalFailed,
  includeCycle,
  indirectAppend,
  inheritanceCycle,
  invalidDirective,
  lineEnds,
  macroArguments,
  missingComma,
  missingInclude,
  missingParent,
  missingSemicolon,
  strayBrace,
  syntax,
  textAfterString,
  unclosedArray,
  unclosedClass,
  unclosedComment,
  unclosedMacroCall,
  unclosedString,
  undeclaredParent,
  undefinedMacro,
];
