export { byUrgency } from './diagnostics/by-urgency.ts';
export {
  type Correction,
  type Diagnostic,
  InputError,
  type Report,
  type Severity,
} from './diagnostics/diagnostic.ts';
export { type Advice, didYouMean } from './diagnostics/did-you-mean.ts';
export { uniqueDiagnostics } from './diagnostics/unique-diagnostics.ts';
export { POWERS_OF_TEN, tidyFloat32 } from './float32.ts';
export { groupsOf } from './groups.ts';
export { asBearing, asTurn, clamp, RADIANS_PER_DEGREE, smoothStep, tidy } from './maths.ts';
export { once } from './once.ts';
export {
  constantsIn,
  type DefinitionPiece,
  type Expansion,
  type Location,
  locate,
  type MacroStep,
  type NamedConstant,
  type Place,
  type SourceMap,
  type Span,
} from './position.ts';
export { lastAtOrBefore } from './search.ts';
export { mixBits, seededRandom } from './seeded-random.ts';
export { fromBase64 } from './text/base64.ts';
export { counted } from './text/counted.ts';
export { applyEdits, editsByFile, invertEdits, type TextEdit } from './text/edit.ts';
export { type DecodedText, decodeText, encodeText, type TextFormat } from './text/encoding.ts';
export { placeAt, placeIn } from './text/place-at.ts';
export { suggest } from './text/suggest.ts';
