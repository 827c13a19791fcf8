/** In the order of a preset's lists. */
export const BODY_PARTS = ['head', 'torso', 'leftArm', 'rightArm', 'leftLeg', 'rightLeg'] as const;
export type BodyPart = (typeof BODY_PARTS)[number];

export const sum = (numbers: readonly number[]): number => numbers.reduce((total, one) => total + one, 0);
