type Row = readonly [red: number, green: number, blue: number];

export interface Vision {
  readonly title: string;
  /** On linear light. */
  readonly matrix?: readonly [Row, Row, Row];
}

const LUMINANCE: Row = [0.2126, 0.7152, 0.0722];

/** The three dichromacies are those of Machado, Oliveira and Fernandes (2009), at full severity. */
export const VISIONS: Readonly<Record<string, Vision>> = {
  full: { title: 'Full colour' },
  protanopia: {
    title: 'Protanopia',
    matrix: [
      [0.152286, 1.052583, -0.204868],
      [0.114503, 0.786281, 0.099216],
      [-0.003882, -0.048116, 1.051998],
    ],
  },
  deuteranopia: {
    title: 'Deuteranopia',
    matrix: [
      [0.367322, 0.860646, -0.227968],
      [0.280085, 0.672501, 0.047413],
      [-0.01182, 0.04294, 0.968881],
    ],
  },
  tritanopia: {
    title: 'Tritanopia',
    matrix: [
      [1.255528, -0.076749, -0.178779],
      [-0.078411, 0.930809, 0.147602],
      [0.004733, 0.691367, 0.3039],
    ],
  },
  achromatopsia: { title: 'No colour', matrix: [LUMINANCE, LUMINANCE, LUMINANCE] },
};
