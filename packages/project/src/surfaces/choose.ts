import { InputError } from '@boresight/base';
import type { Display } from '@boresight/display';
import { findDisplay } from '../display-names.ts';
import type { Project } from '../project.ts';
import { chosenSeat, type SeatChoice } from '../seats/choose-seat.ts';
import type { Seat } from '../seats/seat.ts';
import { mainSurface } from './main-surface.ts';
import type { Surface } from './surface.ts';

/** What `--surface` and `--display` name, or else their seat. */
export interface DisplayChoice extends SeatChoice {
  readonly surfaces?: readonly string[] | undefined;
  readonly displays?: readonly string[] | undefined;
}

/** A surface is found by the name of any of its layers, so a name outlives a new layer put before it. */
function findSurface({ displays, surfaces, workspace }: Project, name: string): Surface {
  const surfaceOf = (display: Display): Surface => surfaces.find((one) => one.displays.includes(display))!;
  const leaderOf = (display: Display): Display => surfaceOf(display).displays[0]!;
  return surfaceOf(findDisplay(displays, workspace.config, name, { noun: 'surface', leaderOf }));
}

/** The layers of the surfaces and then the displays, in paint order. None if nothing is named. */
export function namedDisplays(project: Project, { surfaces = [], displays = [] }: DisplayChoice): Display[] {
  const find = (name: string): Display =>
    project.unlistedDisplay(name) ?? findDisplay(project.displays, project.workspace.config, name);
  const layersOf = (name: string): readonly Display[] => {
    const unlisted = project.unlistedDisplay(name);
    return unlisted ? [unlisted] : findSurface(project, name).displays;
  };
  return [...new Set([...surfaces.flatMap(layersOf), ...displays.map(find)])];
}

/** Those that are named, else the main surface of the seat that is, else all on the first display's glass. */
export function chosenDisplays(project: Project, choice: DisplayChoice): Display[] {
  const named = namedDisplays(project, choice);
  if (named.length > 0) return named;
  const seat = chosenSeat(project, choice, []);
  if (seat) return mainLayersOf(project, seat);
  const [first] = project.displays;
  if (!first) throw new InputError('The project has no display');
  return project.sharingGlass(first);
}

export const surfacesOf = ({ surfaces }: Project, seat: Seat): Surface[] =>
  surfaces.filter(({ displays }) => seat.displays.some((own) => displays.includes(own)));

function mainLayersOf(project: Project, seat: Seat): Display[] {
  const surface = mainSurface(surfacesOf(project, seat));
  if (surface) return [...surface.displays];
  throw new InputError(`The seat ${seat.name} of ${seat.vehicleClass?.name} has no display`, {
    help: 'Choose another seat, or name a display.',
  });
}
