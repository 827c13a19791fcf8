export { parseColor } from '@boresight/graphics';
export { dryTracer } from './geometry/dry-tracer.ts';
export type { RenderOptions } from './options.ts';
export type { PaintedScene, PaintedScreen } from './scene/painted-scene.ts';
export { type ScenePacket, SceneReceiver, SceneSender } from './scene/transfer.ts';
export { renderSvg } from './svg/render-svg.ts';
