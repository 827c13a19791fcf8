export { type Controls, fly } from './aircraft/fly.ts';
export { type WorldView, worldView } from './aircraft/world-view.ts';
export type * from './display.ts';
export { explainEmpty } from './explain-empty.ts';
export { MfdDisplay } from './mfd-display.ts';
export { once } from './once.ts';
export { canNeverHold } from './pages/never-holds.ts';
export { namesWarning } from './pages/ordinary.ts';
export { formatProfile } from './profile/format.ts';
export { Recorder } from './profile/recorder.ts';
export {
  COUNT_NAMES,
  type ProfileCounts,
  type ProfileScope,
  sumScopes,
  timedScope,
} from './profile/scope.ts';
export { findSlowFrame } from './profile/slow-frame.ts';
export { profileToTrace } from './profile/trace.ts';
export { BUILT_IN_SCENARIOS } from './scenario/built-in.ts';
export { formatScenario } from './scenario/format.ts';
export { parseScenario } from './scenario/parse.ts';
export { stateAt } from './scenario/timeline.ts';
export { checkState, type StateFault } from './state/check.ts';
export { parseStateEntry } from './state/entry.ts';
export { STATE_KEYS, type StateKey } from './state/keys.ts';
export { mergeStates } from './state/merge.ts';
export type * from './state.ts';
