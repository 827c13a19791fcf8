export { MfdDisplay } from './mfd-display.ts';
export { canNeverHold } from './pages/never-holds.ts';
export { namesWarning } from './pages/ordinary.ts';
