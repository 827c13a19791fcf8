export type { PickedElement } from '../geometry/pick-element.ts';
export { DisplayContainer } from './display-container.ts';
export { DisplayView } from './display-view.ts';
export type { Viewport } from './viewport.ts';
