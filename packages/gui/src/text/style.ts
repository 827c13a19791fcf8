import { type Color, WHITE } from '../color.ts';

export type TextAlign = 'left' | 'center' | 'right';

export interface TextStyle {
  readonly font: string;
  /** The height of a line, in pixels. */
  readonly size: number;
  readonly color: Color;
  /** 0 for none, 1 for a drop shadow, 2 for an outline. */
  readonly shadow: number;
  readonly shadowColor: Color;
  /** As a share of `size`. */
  readonly shadowOffset: number;
}

export const PLAIN_STYLE: TextStyle = {
  font: 'RobotoCondensed',
  size: 0,
  color: WHITE,
  shadow: 0,
  shadowColor: [0, 0, 0, 0.5],
  shadowOffset: 0.06,
};

/** The share of the spare room that lies before something with this alignment. */
export const SHARE_BEFORE = { left: 0, center: 0.5, right: 1, top: 0, middle: 0.5, bottom: 1 } as const;

/** Of a line's height, about this much holds the capitals. Less room than that cuts into them. */
export const INKED_SHARE = 0.6;

export const TEXT_ALIGNS = ['left', 'center', 'right'] as const;

/** The word, in any letter case, if it is one of these. */
export const oneOf = <Word extends string>(
  words: readonly Word[],
  text: string | undefined,
): Word | undefined => words.find((word) => word === text?.trim().toLowerCase());

/** A config has no escapes, so a line ends at the two characters `\n`. */
export const linesOf = (text: string): string[] => text.split(/\\n|\r?\n/);
