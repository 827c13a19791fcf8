/** Changes whenever the same draw list may give other pixels, so that cached pictures are drawn again. */
export const RENDERER_VERSION = '1';
