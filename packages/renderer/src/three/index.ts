export { hidesScreen } from './line-of-sight.ts';
export { SceneView } from './scene-view.ts';
