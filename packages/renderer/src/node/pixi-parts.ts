// Named here, and not in the dynamic import itself, so that a bundler keeps only these.
export { CanvasRenderer, DOMAdapter, RenderContainer, Ticker } from 'pixi.js';
