export { AFL_OVERLAY, aflSetup } from './afl-setup.ts';
export { formatCbaSettings, parseCbaSettings } from './cba-settings.ts';
export { monitorItems } from './items.ts';
export { StatusMonitor } from './monitor.ts';
export { panelOnScreen } from './panel.ts';
export { MOST_ROWS, NORMAL_PULSE } from './rules.ts';
export { SAMPLE_STATES } from './sample-states.ts';
export type { BodyPart } from './simulator/body.ts';
export type { Course, Vitals } from './simulator/course.ts';
export type { Fluid } from './simulator/formulas.ts';
export { describeInjuries } from './simulator/injuries.ts';
export { presetNames } from './simulator/presets.ts';
export { readsSlots } from './slots.ts';
export { formatSquad, parseSquad } from './squad/file.ts';
export {
  type Casualty,
  type Color,
  type ColorName,
  DEFAULT_SETTINGS,
  RANGES,
  type Settings,
  type Squad,
  type Treatment,
  type Unit,
  type Variant,
} from './squad/squad.ts';
