export { dryTracer } from './geometry/dry-tracer.ts';
export type { RenderOptions } from './options.ts';
export { parseColor } from './parse-color.ts';
export { renderSvg } from './svg/render-svg.ts';
