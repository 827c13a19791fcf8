export { standInFor } from './config/base-classes.ts';
export { findSubjects, subjectAt } from './config/find-subjects.ts';
export { onDefaultScreen } from './config/on-default-screen.ts';
export type { ControlFacts, LayoutFacts } from './facts.ts';
export { GuiDisplay } from './gui-display.ts';
export type { GuiHost } from './host.ts';
export type { Placement } from './placement.ts';
export {
  ANY_CONTROL,
  CONTROL_SPECS,
  controlSpecOf,
  findControlProperty,
} from './spec/controls.ts';
export type { ControlProperty, ControlSpec } from './spec/entry.ts';
