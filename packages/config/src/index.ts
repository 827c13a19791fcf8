export type { ConfigClass } from './config-class.ts';
export { type Diagnostic, InputError, type Report, type Severity } from './diagnostic.ts';
export type { BinaryOperator, Expression, RangeOperator, UnaryOperator } from './expression/expression.ts';
export {
  constantsIn,
  type Location,
  locate,
  type MacroStep,
  type NamedConstant,
  type Place,
  type SourceMap,
  type Span,
} from './position.ts';
export type {
  ArrayValue,
  ClassDeclaration,
  Deletion,
  NumberValue,
  Property,
  Statement,
  StringValue,
  Value,
} from './syntax.ts';
