/** Rises whenever the same config may give other pixels. Baselines record it, so a change can be put down to it. */
export const RENDERER_VERSION = 2;
