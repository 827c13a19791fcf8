// What the tables hold, as the shaders and the code that fills the tables both need it.

/** Texels in a row of a `FloatTable`. */
export const TABLE_WIDTH = 1024;

/** What a record of the shape table is. `ShapeBatch` says what each holds. */
export const SEGMENT = 0;
export const FACE = 1;
export const OUTLINE = 2;
export const MASK = 3;
export const TINT = 4;
export const LINEAR_TINT = 5;

export const TEXELS_PER_SHAPE = 5;
export const VERTICES_PER_SHAPE = 6;

/** The flags of a segment. */
export const FOLLOWS = 1;
export const FOLLOWS_FIRST = 2;
export const FLAT_END = 4;
export const CLOSES_RING = 8;
export const FLAT_START = 16;

/** Which of a patch's two triangles to leave out. */
export const OMITTED_TRIANGLE = { square: -1, upper: 1, lower: 0 };

/** In the curve table, a control point with this x marks a move. */
export const PEN_UP = 1_000_000;
