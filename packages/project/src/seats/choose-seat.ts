import { InputError, suggest } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import type { Display } from '@boresight/display';
import type { Project } from '../project.ts';
import { mainSurface } from '../surfaces/main-surface.ts';
import type { Cockpit } from './cockpits.ts';
import { mfdsAmong, type Seat, seatInFragment, seatsOf } from './seat.ts';

/** What `--vehicle` and `--seat` name. */
export interface SeatChoice {
  /** A class of `CfgVehicles`. */
  readonly vehicle?: string | undefined;
  /** `driver` or `pilot`; `gunner`, `copilot` or `commander`; a turret's class; or its path, as `0,1`. */
  readonly seat?: string | undefined;
}

/**
 * The seat that is named. What is left out is taken from the displays, and nothing is found for an overlay.
 * Throws an `InputError` for a name that fits nothing.
 */
export function chosenSeat(
  project: Project,
  choice: SeatChoice,
  displays: readonly Display[],
): Seat | undefined {
  const [display] = mfdsAmong(
    displays.length > 0 || choice.seat === undefined ? displays : mainLayers(project),
  );
  const vehicleClass =
    choice.vehicle === undefined ? display?.found.vehicleClass : findVehicle(project, choice.vehicle);
  const seats = vehicleClass
    ? seatsOf(vehicleClass, project.displays)
    : display && [seatInFragment(display, project.displays)];
  if (choice.seat !== undefined) return findSeat(seats ?? [], choice.seat);
  const path = display?.found.turretPath.join();
  return (
    seats?.find((seat) => display && seat.displays.includes(display)) ??
    seats?.find(({ turretPath }) => turretPath.join() === path) ??
    seats?.find((seat) => seat.displays.length > 0) ??
    seats?.[0]
  );
}

/** With nothing named, that of the project's main surface. */
export function chosenCockpit(project: Project, choice: SeatChoice, named: readonly Display[]): Cockpit {
  const overlay = named.find(({ kind }) => kind === 'title' || kind === 'dialog');
  if (overlay) {
    throw new InputError(`${overlay.name} is on the player's screen, and in no cockpit`, {
      help: 'Draw it flat, or name a display of a class MFD.',
    });
  }
  const isNamed = named.length > 0 || choice.vehicle !== undefined;
  const seat = chosenSeat(project, choice, isNamed ? named : mainLayers(project));
  if (seat) return project.cockpits.of(seat);
  throw new InputError('The project has no vehicle with a display', { help: 'Name a vehicle.' });
}

const mainLayers = ({ surfaces }: Project): readonly Display[] => mainSurface(surfaces)?.displays ?? [];

function findVehicle({ workspace, displays }: Project, name: string): ConfigClass {
  const vehicles = workspace.config.child('CfgVehicles');
  const withDisplays = [...new Set(mfdsAmong(displays).flatMap(({ found }) => found.vehicleClass ?? []))];
  const isNamed = (one: ConfigClass): boolean => one.name.toLowerCase() === name.toLowerCase();
  // A fragment may hold a vehicle without the class round it.
  const found = vehicles?.child(name) ?? withDisplays.find(isNamed);
  if (found) return found;
  const near = suggest(
    name,
    [...withDisplays, ...(vehicles?.ownClasses() ?? [])].map((one) => one.name),
  );
  throw new InputError(`There is no vehicle "${name}"`, {
    help: near ? `Did you mean "${near}"?` : 'Name a class of CfgVehicles.',
  });
}

function findSeat(seats: readonly Seat[], name: string): Seat {
  const fitting = seats.filter((seat) => isSeatNamed(seat, name));
  const found = fitting.find((seat) => seat.name.toLowerCase() === name.toLowerCase()) ?? fitting[0];
  if (found) return found;
  throw new InputError(`There is no seat "${name}"`, {
    help:
      seats.length > 0
        ? `Choose one of: ${seats.map((seat) => seat.name).join(', ')}`
        : 'Name its vehicle too.',
  });
}

export const isSeatNamed = (seat: Seat, name: string): boolean =>
  [seat.name.toLowerCase(), ...otherNamesOf(seat)].includes(name.toLowerCase().replace(/[[\]\s]/g, ''));

function otherNamesOf({ role, turretPath, configClass }: Seat): string[] {
  if (role === 'driver') return ['pilot', '-1'];
  const copilot = configClass?.number('isCopilot') ? ['copilot'] : [];
  return [role, turretPath.join(), configClass?.name.toLowerCase() ?? role, ...copilot];
}
