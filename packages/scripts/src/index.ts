// A `ScriptRun` boots a mod in a `Game`, and records what its scripts write as state for the displays.
// - boot/ starts the mod as the game and CBA would;
// - runtime/, world/ and ui/ hold the game's commands, with the things that they act on;
// - library/ has our stand-ins for the functions of CBA, ACE and the game, and those for set-ups;
// - report/ keeps what was written, guessed and logged;
// - recorder/ is apart from all that: it brings values back from the real game.

export type { KeyBindingInfo } from './library/key-bindings.ts';
export type { SettingInfo } from './library/mod-settings.ts';
export { LONGEST_RUN_SECONDS, TICK_SECONDS } from './limits.ts';
export type { RunOptions, SetupScript } from './options.ts';
export { readRecording } from './recorder/read-recording.ts';
export { RECORDER_SCRIPT } from './recorder/recorder-script.ts';
export type { LogLine } from './report/journal.ts';
export { ScriptRun } from './script-run.ts';
export { findSlotWriters, type SlotWriter, slotWritersByFile } from './slot-writers.ts';
export { setupOf, type TimedAction, type UserAction } from './user-actions.ts';
