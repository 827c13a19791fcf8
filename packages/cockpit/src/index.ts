export type { Outside } from '@boresight/graphics';
export { behindScreen } from './behind-screen.ts';
export { conformalOptics, drawnDegrees, impliedDistance } from './conformality.ts';
export { describeEye, type Eye, findEye } from './eye.ts';
export { fromModelAxes, type ModelFrame } from './model/frames.ts';
export { type CockpitModel, drawableLods, readCockpit } from './model/read-cockpit.ts';
export { type MapArea, shadedMap, wholeMapArea } from './outside/shaded-map.ts';
export type { SeatSurface } from './seat-surface.ts';
export { FITTED_TO_BONES, type SeatPlan, SeatView, VIEW_ZOOM_RANGE } from './seat-view.ts';
