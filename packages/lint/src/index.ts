export { checkDisplays, checkProject, emptinessOf, faultsMet, scriptFindings } from './check.ts';
export { explainRule } from './example.ts';
export type { Rule } from './rule.ts';
export { findRule, RULES } from './rules/index.ts';
export { LANGUAGE_RULES } from './rules/language/index.ts';
export { findSlots, type Slot } from './slots.ts';
export { iconClassesOf } from './subjects/drawing.ts';
export { triage } from './triage/triage.ts';
