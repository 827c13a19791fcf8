export { parseColor } from '@boresight/graphics';
export { dryTracer } from './geometry/dry-tracer.ts';
export type { RenderOptions } from './options.ts';
export { renderSvg } from './svg/render-svg.ts';
