import { clamp, once } from '@boresight/base';
import type { Situation } from '@boresight/display';
import { Aircraft, type Vector, vector } from '@boresight/flight';
import {
  along,
  type Bounds,
  type Camera,
  type CockpitScene,
  type DrawList,
  type Mesh,
  type Point3,
  type Pose,
  pointAt,
  type SceneScreen,
} from '@boresight/graphics';
import { describeEye, type Eye } from './eye.ts';
import { fieldOfView, type SeatOptics } from './layout/field-of-view.ts';
import { type Layout, layOut, quadBefore } from './layout/lay-out.ts';
import { paintedMeshes } from './model/hidden-selections.ts';
import type { CockpitModel } from './model/read-cockpit.ts';
import { Scenery } from './outside/scenery.ts';
import type { SeatSurface } from './seat-surface.ts';

/** All that a project says of a seat. */
export interface SeatPlan {
  /** In paint order. */
  readonly surfaces: readonly SeatSurface[];
  readonly eye: Eye;
  readonly model: CockpitModel | undefined;
  /** `hiddenSelectionsTextures[]`. */
  readonly textures: readonly (string | undefined)[];
  readonly optics: SeatOptics;
}

export const FITTED_TO_BONES =
  "The world is fitted to the HUD's own bones, so their lining up proves nothing.";
export const VIEW_ZOOM_RANGE = [0.4, 20] as const;

const VISOR_METRES = 1;

/** One for every seat and every save, since a landscape is slow to build. */
const scenery = once(() => new Scenery());

/** The view from one seat, in any situation. */
export class SeatView {
  /** What it rests on and what was guessed, a sentence each. */
  readonly notes: readonly string[];
  private readonly layout: Layout;
  private readonly field: Bounds;
  private readonly aircraft = new Aircraft(true);

  constructor(readonly plan: SeatPlan) {
    const { surfaces, eye, model, optics } = plan;
    this.layout = layOut(surfaces, eye.position, model !== undefined);
    const visors = surfaces.flatMap(({ visor }) => (visor ? [visor] : []));
    this.field = fieldOfView(model && optics, eye.position, this.layout.quads.values(), visors);
    this.notes = notesOn(plan, this.layout);
  }

  /** `lists` are the layers of all the surfaces, in their order. */
  sceneAt(situation: Situation, lists: readonly DrawList[]): CockpitScene {
    const { aircraft, plan, layout } = this;
    aircraft.update(situation, situation.timeSeconds);
    const camera = this.camera();

    let drawnCount = 0;
    const screens = plan.surfaces.map((surface): SceneScreen => {
      const { name, visor, glass, layerCount } = surface;
      drawnCount += layerCount;
      return {
        name,
        quad: visor ? quadBefore(camera.inAircraft, visor, VISOR_METRES) : layout.quads.get(surface)!,
        lists: lists.slice(drawnCount - layerCount, drawnCount),
        // A model would hide what is not on its memory points.
        isOnTop: visor !== undefined || (!glass && plan.model !== undefined),
      };
    });
    return {
      camera,
      outside: scenery().outside(situation),
      cockpit: [...this.modelAt(situation), ...layout.meshes],
      screens: screens.sort((a, b) => Number(a.isOnTop) - Number(b.isOnTop)),
    };
  }

  /** With the textures that its hidden selections then have. */
  modelAt(situation: Situation): Mesh[] {
    const { aircraft, plan } = this;
    aircraft.update(situation, situation.timeSeconds);
    const textureOf = (index: number): string | undefined =>
      aircraft.settings.get(`hiddenSelection${index}`).text ?? plan.textures[index];
    return paintedMeshes(plan.model?.parts ?? [], textureOf);
  }

  private camera(): Camera {
    const { head, flight, settings } = this.aircraft;
    const zoom = clamp(settings.get('viewZoom').value, ...VIEW_ZOOM_RANGE);
    const inWorld = (axis: Vector): Vector => head.frame.toWorld(axis, axis);
    const inAircraft = (axis: Vector): Vector => flight.frame.fromWorld(axis, inWorld(axis));
    const [left, top, right, bottom] = this.field;
    return {
      inWorld: poseOf(pointAt(flight.position, 0), inWorld),
      inAircraft: poseOf(along(this.plan.eye.position, pointAt(head.offset, 0)), inAircraft),
      tanHalfHeight: (bottom - top) / 2 / zoom,
      tanHalfWidth: Math.max(-left, right) / zoom,
      // Zooming in closes on the line of sight, and soon puts it in the middle.
      tanShiftDown: (bottom + top) / 2 / Math.max(1, zoom) ** 2,
    };
  }
}

function poseOf(position: Point3, turned: (axis: Vector) => Vector): Pose {
  const axis = (...parts: Point3): Point3 => pointAt(turned(vector(...parts)), 0);
  return { position, right: axis(1, 0, 0), up: axis(0, 1, 0), forward: axis(0, 0, 1) };
}

function notesOn({ surfaces, eye, model }: SeatPlan, { fittedHud, quads }: Layout): string[] {
  const unplaced = surfaces.filter(({ visor, glass }) => !visor && !glass);
  const names = unplaced.map(({ name }) => name.split('/').at(-1)).join(', ');
  return [
    quads.size > 0 || eye.basis !== 'panel' ? describeEye(eye) : '',
    unplaced.length > 0 && eye.basis !== 'panel' ? `For want of memory points, a panel holds ${names}.` : '',
    fittedHud ? FITTED_TO_BONES : '',
    model?.isCutShort ? 'Some attached models are left out: they are too many, or nested too deeply.' : '',
  ].filter(Boolean);
}
