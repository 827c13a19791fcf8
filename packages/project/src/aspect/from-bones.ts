import type { Bone, Scene } from '@boresight/parser';

/** Beyond this, a bone is squashing something on purpose, as for a needle that moves on one axis. */
const MOST_OBLONG = 2.5;

/**
 * Authors stretch y by the display's width over its height, to keep dials round and ten degrees the same
 * length both ways. So each stretch is a vote for the aspect that they drew for.
 */
export const stretchesIn = (scene: Scene): number[] =>
  [...new Set(Object.values(scene.bones).map(stretchOf))].filter(
    (ratio) => ratio >= 1 / MOST_OBLONG && ratio <= MOST_OBLONG,
  );

function stretchOf(bone: Bone): number {
  switch (bone.type) {
    case 'rotational':
    case 'normalizedorsmaller':
      // 1 is also the default, so it says nothing.
      return bone.aspectRatio === 1 ? Number.NaN : bone.aspectRatio;
    case 'vector':
    case 'horizon':
    case 'horizontoview':
      return Math.abs((bone.pos10[1] - bone.pos0[1]) / (bone.pos10[0] - bone.pos0[0]));
    default:
      return Number.NaN;
  }
}
