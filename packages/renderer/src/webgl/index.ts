export { DisplayView } from './display-view.ts';
export type { Viewport } from './viewport.ts';
