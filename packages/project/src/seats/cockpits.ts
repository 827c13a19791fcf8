import type { Report } from '@boresight/base';
import { conformalOptics, type Eye, findEye, type SeatPlan, SeatView } from '@boresight/cockpit';
import type { Display } from '@boresight/display';
import { MfdDisplay } from '@boresight/engine';
import { partOf } from '@boresight/graphics';
import type { Projection } from '@boresight/parser';
import { textsIn } from '@boresight/parser';
import type { Project } from '../project.ts';
import { chosenSeat } from './choose-seat.ts';
import { CockpitModels } from './cockpit-models.ts';
import { crewProxy, headInPose, writtenEye } from './eye-clues.ts';
import type { Seat } from './seat.ts';
import { glassOf, seatSurfaceOf } from './seat-surfaces.ts';

/** A seat, with the view from it. */
export interface Cockpit {
  readonly seat: Seat;
  /** The layers of each of its surfaces, in the order of the view's. */
  readonly surfaces: readonly (readonly Display[])[];
  readonly view: SeatView;
}

/** A project's cockpits, each put together when it is first asked for. */
export class Cockpits {
  private readonly models: CockpitModels;
  private readonly bySeat = new Map<string, Cockpit>();

  constructor(
    private readonly project: Project,
    private readonly report: Report,
    earlier?: Cockpits,
  ) {
    this.models = new CockpitModels(project.workspace, report, earlier?.models);
  }

  of(seat: Seat): Cockpit {
    const key = `${seat.vehicleClass?.path ?? seat.displays[0]?.name} ${seat.name}`;
    if (!this.bySeat.has(key)) {
      const surfaces = this.project.surfaces
        .map(({ displays }) => seat.displays.filter((own) => displays.includes(own)))
        .filter((layers) => layers.length > 0);
      this.bySeat.set(key, { seat, surfaces, view: new SeatView(this.planOf(seat, surfaces)) });
    }
    return this.bySeat.get(key)!;
  }

  /** That of the seat in which a display is written. */
  eyeFor(display: Display): Eye | undefined {
    const seat = chosenSeat(this.project, {}, [display]);
    return seat && this.of(seat).view.plan.eye;
  }

  /** Where the world truly lies on a fixed glass, if the model tells and the glass is in the line of sight. */
  opticsOf(display: Display): Projection | undefined {
    if (!(display instanceof MfdDisplay)) return undefined;
    const glass = glassOf(display, this.project.models.of(display.found.vehicleClass));
    const eye = glass && this.eyeFor(display);
    const optics = eye && conformalOptics(partOf(glass, display.area()), eye.position);
    return optics?.pos0.every((part) => part > 0 && part < 1) ? optics : undefined;
  }

  private planOf(seat: Seat, layers: Cockpit['surfaces']): SeatPlan {
    const { workspace, models } = this.project;
    const memory = models.of(seat.vehicleClass);
    const model = memory && this.models.of(seat);
    const surfaces = layers.map((own) => seatSurfaceOf(own, memory));
    const proxy = model && crewProxy(model, seat);
    const eye = findEye({
      written: memory && writtenEye(workspace, seat, memory, this.report),
      proxy,
      head: proxy && headInPose(workspace, seat),
      surfaces,
    });
    const view = seat.configClass?.child(seat.role === 'driver' ? 'ViewPilot' : 'ViewGunner');
    return {
      surfaces,
      eye,
      // From its origin, a model would only be in the way.
      model: eye.basis === 'panel' ? undefined : model,
      textures: textsIn(seat.vehicleClass, 'hiddenSelectionsTextures'),
      optics: { initFov: view?.number('initFov'), initAngleX: view?.number('initAngleX') },
    };
  }
}
