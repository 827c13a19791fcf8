export type * from './display.ts';
export { isAtOrUnder } from './element-path.ts';
export { explainEmpty } from './explain-empty.ts';
export { formatProfile } from './profile/format.ts';
export { Recorder } from './profile/recorder.ts';
export {
  COUNT_NAMES,
  type ProfileCounts,
  type ProfileScope,
  sumScopes,
  timedScope,
  walkScopes,
} from './profile/scope.ts';
export { findSlowFrame } from './profile/slow-frame.ts';
export { profileToTrace } from './profile/trace.ts';
export { BUILT_IN_SCENARIOS } from './scenario/built-in.ts';
export { formatScenario } from './scenario/format.ts';
export { parseScenario } from './scenario/parse.ts';
export { sampleTracks, timeWithin, writtenStateAt, writtenTracks } from './scenario/timeline.ts';
export { Track } from './scenario/track.ts';
export { SCENARIO_VERSION } from './scenario/version.ts';
export {
  DEFAULT_RESOLUTION,
  INTERFACE_SIZES,
  LONGEST_SCREEN_SIDE,
  type Monitors,
  parseInterfaceSize,
  parseMonitors,
  parseResolution,
  type Rect,
  Screen,
  type Size,
} from './screen.ts';
export { checkState, type StateFault } from './state/check.ts';
export { parseStateEntry } from './state/entry.ts';
export { type KeyInfo, keyInfo } from './state/key-info.ts';
export { CONDITIONS, CONTACT_KINDS, SIDES, STATE_KEYS, THREATS, WEAPON_KINDS } from './state/keys.ts';
export { mergeStates } from './state/merge.ts';
export { type Given, Setting, Settings } from './state/settings.ts';
export {
  copyValue,
  formatDirection,
  isDirection,
  isNone,
  isNumber,
  NO_VALUE,
  parseClock,
  parseDate,
  parseValue,
  rounded,
  type Value,
} from './state/value.ts';
export type * from './state.ts';
