import { asTurn, RADIANS_PER_DEGREE } from '@boresight/base';
import type { Given, Settings } from '@boresight/display';
import { vec3 } from 'gl-matrix';
import { cos, vector } from './geometry.ts';
import { Orientation } from './orientation.ts';

// biome-ignore format: steering keys, then the sources that steer when they are pinned
const KEYS = [
  'headYaw', 'headPitch', 'headRight', 'headUp', 'headForward',
  'cameraDir', 'cameraHeadingDiffX', 'cameraHeadingDiffY',
] as const;

export class Head {
  readonly frame = new Orientation();
  /** From its place in the seat, in the aircraft's frame. */
  readonly offset = vector();
  yaw = 0;
  pitch = 0;
  private readonly given: Given<typeof KEYS>;

  constructor(
    settings: Settings,
    private readonly aircraft: Orientation,
  ) {
    this.given = settings.pick(KEYS);
  }

  get degreesOffNose(): number {
    return Math.acos(cos(this.yaw) * cos(this.pitch)) / RADIANS_PER_DEGREE;
  }

  update(): void {
    const { headYaw, headPitch, headRight, headUp, cameraDir, cameraHeadingDiffX, cameraHeadingDiffY } =
      this.given;
    const { heading } = this.aircraft;
    this.yaw = asTurn(cameraHeadingDiffX.or(cameraDir.or(heading + headYaw.value) - heading));
    this.pitch = cameraHeadingDiffY.or(headPitch.value);
    this.frame.setTurned(this.aircraft, this.yaw, this.pitch, 0);
    vec3.set(this.offset, headRight.value, headUp.value, this.given.headForward.value);
  }
}
