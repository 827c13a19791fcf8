export { DisplayView } from './display-view.ts';
export { displayRectangle, type Viewport } from './viewport.ts';
