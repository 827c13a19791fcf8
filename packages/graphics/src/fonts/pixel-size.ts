/** In line heights. In a capture, this font at a size of 0.036 is aligned 0.0018 short for each character. */
const MEASURED = new Map([['robotocondensedlight', 0.0018 / 0.036]]);

/** A guess for a stand-in that no capture shows: the smaller of the two sizes seen, that of a mod's own font. */
export const GUESSED_PIXEL_SIZE = 1 / 56;

/** The game picks one of a family's many sizes, by a rule that is not known. So a measurement wins. */
export const measuredPixelSize = (font: string): number | undefined => MEASURED.get(font.toLowerCase());
