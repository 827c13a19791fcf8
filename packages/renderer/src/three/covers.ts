// What is drawn over the whole canvas: the sky behind everything, and the treatments after it.

import {
  type ColorTreatment,
  type Lens,
  minus,
  ORIGIN,
  type Point3,
  type Pose,
  rayThrough,
  type Sky,
} from '@boresight/graphics';
import {
  BufferAttribute,
  BufferGeometry,
  Camera,
  DataTexture,
  FramebufferTexture,
  type IUniform,
  Matrix4,
  Mesh,
  ShaderMaterial,
  type WebGLRenderer,
} from 'three';
import { SKY_STEPS, skyTable } from '../scene/sky-table.ts';
import type { CanvasSize } from './eye-camera.ts';
import { COVER_VERTEX, SKY_FRAGMENT, TREATMENT_FRAGMENT } from './shaders.ts';

function cover(fragmentShader: string, uniforms: Record<string, IUniform>, depthTest: boolean): Mesh {
  const corners = new BufferAttribute(Float32Array.of(-1, -1, 0, 3, -1, 0, -1, 3, 0), 3);
  const material = new ShaderMaterial({
    vertexShader: COVER_VERTEX,
    fragmentShader,
    uniforms,
    depthTest,
    depthWrite: false,
  });
  return Object.assign(new Mesh(new BufferGeometry().setAttribute('position', corners), material), {
    frustumCulled: false,
  });
}

export class SkyCover {
  private readonly table = new DataTexture(null, SKY_STEPS, 2);
  private readonly uniforms = {
    table: { value: this.table },
    rays: { value: [0] },
    towardsSun: { value: ORIGIN },
  };
  /** After what is solid, so that only the sky that shows is worked out. */
  readonly mesh = Object.assign(cover(SKY_FRAGMENT, this.uniforms, true), { renderOrder: 1 });

  show(sky: Sky, towardsSun: Point3, eye: Pose, lens: Lens, { width, height }: CanvasSize): void {
    const data = skyTable(sky);
    if (this.table.image.data !== data) {
      this.table.image.data = data;
      this.table.needsUpdate = true;
    }
    const middle = rayThrough(eye, lens, width / 2, height / 2);
    const [right, top] = [rayThrough(eye, lens, width, height / 2), rayThrough(eye, lens, width / 2, 0)];
    this.uniforms.rays.value = [...minus(right, middle), ...minus(top, middle), ...middle];
    this.uniforms.towardsSun.value = towardsSun;
  }
}

export class TreatmentCover {
  private readonly uniforms = {
    picture: { value: new FramebufferTexture(1, 1) },
    treatment: { value: new Matrix4() },
  };
  private readonly mesh = cover(TREATMENT_FRAGMENT, this.uniforms, false);
  private readonly camera = new Camera();

  /** Changes what the canvas holds. */
  apply(renderer: WebGLRenderer, treatment: ColorTreatment, { width, height }: CanvasSize): void {
    const { picture } = this.uniforms;
    if (picture.value.image.width !== width || picture.value.image.height !== height) {
      picture.value.dispose();
      picture.value = new FramebufferTexture(width, height);
    }
    renderer.copyFramebufferToTexture(picture.value);
    this.uniforms.treatment.value.fromArray([...treatment, 0, 0, 0, 1]).transpose();
    renderer.render(this.mesh, this.camera);
  }
}
