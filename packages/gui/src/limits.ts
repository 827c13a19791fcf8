// Each is far above what real dialogs need.

export const MOST_CONTROLS = 10_000;
export const DEEPEST_GROUP = 32;
export const MOST_COPIES = 1000;
export const MOST_TILES = 10_000;
export const MOST_HTML_BYTES = 1_000_000;
