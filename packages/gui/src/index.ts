export { standInFor } from './config/base-classes.ts';
export { DEFAULT_PROFILE } from './config/evaluator.ts';
export { findSubjects, subjectAt } from './config/find-subjects.ts';
export { GuiClass } from './config/gui-class.ts';
export { membersOf } from './config/members.ts';
export { onDefaultScreen } from './config/on-default-screen.ts';
export { screenCommands } from './config/screen-commands.ts';
export type { ControlFacts, LayoutFacts } from './facts.ts';
export { GuiDisplay } from './gui-display.ts';
export type { GuiHost } from './host.ts';
export { measureControlText } from './measure-text.ts';
export type { Placement } from './placement.ts';
export { screenKeysOf } from './player.ts';
export {
  ANY_CONTROL,
  CONTROL_SPECS,
  controlSpecOf,
  findControlProperty,
} from './spec/controls.ts';
export type { ControlProperty, ControlSpec } from './spec/entry.ts';
export { ScreenState } from './state/screen-state.ts';
export { exactSelector } from './state/selector.ts';
export type { SettingName } from './state/settings.ts';
