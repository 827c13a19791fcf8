import type { Lens, Pose } from '@boresight/graphics';
import { Camera, Vector3 } from 'three';

export interface CanvasSize {
  readonly width: number;
  readonly height: number;
}

/** A scene's axes are left-handed. The mirroring lies in this camera's matrix, which three.js must leave alone. */
export class EyeCamera extends Camera {
  override matrixWorldAutoUpdate = false;

  constructor(
    private readonly nearMetres: number,
    private readonly farMetres: number,
  ) {
    super();
  }

  place({ position, right, up, forward }: Pose, lens: Lens, { width, height }: CanvasSize): void {
    const { nearMetres, farMetres } = this;
    this.matrixWorld
      .makeBasis(new Vector3(...right), new Vector3(...up), new Vector3(...forward).negate())
      .setPosition(...position);
    this.matrixWorldInverse.copy(this.matrixWorld).invert();
    const scale = nearMetres / lens.focalLength;
    const [left, top] = [-lens.x * scale, lens.y * scale];
    this.projectionMatrix.makePerspective(
      left,
      left + width * scale,
      top,
      top - height * scale,
      nearMetres,
      farMetres,
    );
  }
}
