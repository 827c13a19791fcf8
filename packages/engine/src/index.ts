export { MfdDisplay } from './mfd-display.ts';
export { aimsAtWorld } from './optics.ts';
export { canNeverHold } from './pages/never-holds.ts';
export { namesWarning } from './pages/ordinary.ts';
