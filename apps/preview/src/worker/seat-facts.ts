import { behindScreen, describeEye, type Eye, FITTED_TO_BONES, worldOnGlass } from '@boresight/cockpit';
import type { Situation } from '@boresight/display';
import { worldView } from '@boresight/flight';
import type { Picture, Quad } from '@boresight/graphics';
import {
  type Cockpit,
  chosenSeat,
  mainSurface,
  type Project,
  pictureSize,
  type SeatChoice,
  type SizedShot,
  seatSurfaceOf,
  seatsOf,
  surfacesOf,
} from '@boresight/project';
import type { FrameReply, SeatFacts } from './protocol.ts';

const BACKDROP_SIDE = 1024;

const known = new WeakMap<Cockpit, SeatFacts>();

/** What the page's controls need to know of the seat that is shown. */
export function seatFactsOf(project: Project, cockpit: Cockpit): SeatFacts {
  if (!known.has(cockpit)) {
    const { seat, view } = cockpit;
    const { found } = seat.displays[0] ?? {};
    const seats = seat.vehicleClass ? seatsOf(seat.vehicleClass, project.displays) : [seat];
    known.set(cockpit, {
      vehicle: seat.vehicleClass?.name,
      seat: seat.name,
      vehicles: found?.vehicleClass ? [found.vehicleClass.name, ...found.inheritedBy()] : [],
      seats: seats.flatMap((one) => {
        const surface = mainSurface(surfacesOf(project, one));
        return surface ? { name: one.name, surface: surface.name } : [];
      }),
      eye: view.plan.eye,
      notes: view.notes,
    });
  }
  return known.get(cockpit)!;
}

/** Where a flat picture lies in its cockpit, if its memory points are known. */
function placeOf(
  { project, shot }: SizedShot,
  choice: SeatChoice,
): { cockpit: Cockpit; glass: Quad; eye: Eye } | undefined {
  const { displays } = shot;
  const isOneGlass = displays.every(
    ({ kind, surface }) => kind === 'mfd' && surface === displays[0]!.surface,
  );
  const seat = isOneGlass ? chosenSeat(project, choice, displays) : undefined;
  const model = seat && project.models.of(seat.vehicleClass);
  const glass = model && seatSurfaceOf(displays, model).glass;
  if (!seat || !glass) return undefined;
  const cockpit = project.cockpits.of(seat);
  return { cockpit, glass, eye: cockpit.view.plan.eye };
}

const places = new WeakMap<SizedShot, ReturnType<typeof placeOf>>();

type Surroundings = Pick<FrameReply, 'optics' | 'world' | 'worldBasis' | 'modelState'>;

/** What lies behind a flat picture. Where its geometry is known, that places the world, and the bones have no say. */
export function surroundingsOf(
  sized: SizedShot,
  situation: Situation,
  hasWorld: boolean | undefined,
): Surroundings {
  const { displays } = sized.shot;
  if (!places.has(sized)) places.set(sized, placeOf(sized, sized.seatChoice));
  const place = places.get(sized);
  const selections = Object.entries(situation.set).filter(([key]) => /^hiddenSelection/i.test(key));
  const modelState = place?.cockpit.view.plan.model && Object.fromEntries(selections);
  const optics = sized.shot.optics();
  if (!(hasWorld ?? optics !== undefined))
    return { optics, modelState, world: undefined, worldBasis: undefined };

  const isHelmet = displays[0]?.kind === 'helmet';
  const world = worldView(situation, isHelmet);
  const exact = place && worldOnGlass(world, place.glass, place.eye.position);
  if (exact)
    return {
      ...exact,
      modelState,
      worldBasis: `The world is drawn from the memory points. ${describeEye(place.eye)}`,
    };
  return { optics, world, modelState, worldBasis: optics && !isHelmet ? FITTED_TO_BONES : undefined };
}

/** The part of the model that lies just behind a flat picture. */
export async function modelBehind(sized: SizedShot): Promise<Picture | undefined> {
  const place = placeOf(sized, sized.seatChoice);
  if (!place) return undefined;
  const aspect = sized.shot.draw()[0]!.pictureAspect;
  const scene = behindScreen(place.cockpit.view.modelAt(sized.shot.situationAt(0)), place.glass, aspect);
  const { renderMeshes } = await import('@boresight/renderer/browser');
  return scene && renderMeshes(scene, sized.project.assets, pictureSize(BACKDROP_SIDE, aspect));
}
