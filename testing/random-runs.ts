const QUICK_SHARE = 0.2;

/** For a costly test of random inputs: how many to try. `.ci/run` tries them all, and other runs the first fifth. */
export const runsOf = (all: number): number =>
  process.env.BORESIGHT_THOROUGH ? all : Math.ceil(all * QUICK_SHARE);
