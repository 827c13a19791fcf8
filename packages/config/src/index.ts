// Text becomes a class tree in three stages:
// - preprocessor/ expands each file into a Fragment, which notes the macros it read and so can be used again;
// - grammar/ parses each fragment into syntax nodes, which are shared wherever the fragment is;
//   both take what they can from a precedent, which is another expansion of the same file;
// - tree/ merges the nodes of all addons, and finds parents, only as classes are asked for.
// lookup/ leads the other way, from a place in a file into the tree.
// expression/ has the Simple Expressions of displays, and sqf/ the commands by which code reads a config.

export { type ConfigClass, lineageOf } from './config-class.ts';
export { ConfigReader, type ConfigUnit, parseConfig } from './config-reader.ts';
export { compileExpression } from './expression/compile.ts';
export type { BinaryOperator, Expression, RangeOperator, UnaryOperator } from './expression/expression.ts';
export { type ExpressionResult, parseExpression } from './expression/parse.ts';
export { printExpression } from './expression/print.ts';
export { variablesOf } from './expression/variables.ts';
export { hasGap } from './grammar/gaps.ts';
export { type Directives, directivesOf, type Macro, placeOfMacro } from './lookup/directives.ts';
export { type Occurrence, occurrencesIn, parentSpanOf } from './lookup/occurrences.ts';
export type { Headers } from './preprocessor/headers.ts';
export { preprocess } from './preprocessor/preprocessor.ts';
export { type ExpandedScript, plainSource, ScriptExpander } from './preprocessor/script-expander.ts';
export type { Dialect, IncludeHost, SourceFile } from './preprocessor/source.ts';
export { configCommands } from './sqf/config-commands.ts';
export { asConfig, ConfigEntry } from './sqf/config-entry.ts';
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
export { originalOf } from './syntax.ts';
export { dumpConfig } from './tree/dump.ts';
export { mergeConfigs } from './tree/merge.ts';
export { parseStringtable, type StringKey, stringKeysIn, withXmlFaults } from './tree/stringtable.ts';
export { STRINGTABLE_KEY } from './tree/value-reader.ts';
