import { type ConfigClass, lineageOf } from '@boresight/config';
import type { Display } from '@boresight/display';
import type { RunOptions, SetupScript } from '@boresight/scripts';
import type { ScriptChoice } from '@boresight/workspace';
import { guiHostOf } from '../gui-displays.ts';
import type { Project } from '../project.ts';
import { chosenSeat, type SeatChoice } from '../seats/choose-seat.ts';
import { mfdsAmong, type Seat, seatsOf } from '../seats/seat.ts';

const PUBLIC_SCOPE = 2;

/** A run, but for the state that it is to follow. */
export interface RunPlan extends Omit<RunOptions, 'situation'> {
  /** What was chosen unasked, a sentence each. */
  readonly guesses: readonly string[];
}

const impliesScripts = ({ scripts, setups = [], holds = {} }: ScriptChoice): boolean | undefined =>
  scripts ?? (setups.length + Object.keys(holds).length > 0 || undefined);

/** By the request's own word, else by the project file's. */
export const runsScripts = ({ workspace }: Project, choice: ScriptChoice): boolean =>
  impliesScripts(choice) ?? impliesScripts(workspace.settings.scripts) ?? false;

/** A request's set-ups and holds come after those of the project file. `readSetup` gives nothing for a missing one. */
export function planRun(
  project: Project,
  choice: ScriptChoice & SeatChoice,
  displays: readonly Display[],
  readSetup: (name: string) => SetupScript | undefined,
): RunPlan {
  const { workspace, models } = project;
  const usual = workspace.settings.scripts;
  const setups = [...usual.setups, ...(choice.setups ?? [])].flatMap((name) => readSetup(name) ?? []);
  const { seat, isNamed } = seatFor(project, choice, displays);
  const base = seat && (seat.vehicleClass ?? workspace.config);
  const vehicle = base && !isNamed ? publicHeirOf(base, seat, project) : base;
  const isUsualAbsent = choice.vehicle === undefined && !suitsUsualVehicle(project, []);
  return {
    workspace,
    gui: guiHostOf(workspace, project.assets),
    vehicle,
    turretPath: seat?.turretPath,
    memoryPoints: () => models.of(vehicle)?.memoryPoints,
    setups: setups.filter(({ file }, at) => setups.findIndex((other) => other.file === file) === at),
    holds: { ...usual.holds, ...choice.holds },
    wanted: displays.filter(isOpenedByScripts).map(({ configClass }) => configClass),
    guesses: [
      ...(isUsualAbsent ? [`The project file's vehicle for scripts, ${usual.vehicle}, is not loaded.`] : []),
      ...(vehicle === base
        ? []
        : [`The scripts run in ${vehicle?.name}, the first vehicle that players get of ${base?.name}.`]),
    ],
  };
}

/** A lone control class is no display to the game. */
export const isOpenedByScripts = ({ kind, configClass }: Display): boolean =>
  kind === 'dialog' || (kind === 'title' && configClass.outer?.outer !== undefined);

/** False where the vehicle that `[scripts]` names lacks these displays, or lies in an addon that was not opened. */
export function suitsUsualVehicle(
  { workspace, displays: all }: Project,
  displays: readonly Display[],
): boolean {
  const { vehicle } = workspace.settings.scripts;
  if (vehicle === undefined) return true;
  const [mfd] = mfdsAmong(displays);
  const usualClass = workspace.config.child('CfgVehicles')?.child(vehicle);
  return (
    usualClass !== undefined && (!mfd || seatsOf(usualClass, all).some((seat) => seat.displays.includes(mfd)))
  );
}

/** The project file's vehicle counts only for displays that it has. */
function seatFor(
  project: Project,
  choice: SeatChoice,
  displays: readonly Display[],
): { readonly seat: Seat | undefined; readonly isNamed: boolean } {
  const usual = project.workspace.settings.scripts;
  const fits = suitsUsualVehicle(project, displays);
  const vehicle = choice.vehicle ?? (fits ? usual.vehicle : undefined);
  const seat = choice.seat ?? (choice.vehicle === undefined && fits ? usual.seat : undefined);
  return { seat: chosenSeat(project, { vehicle, seat }, displays), isNamed: vehicle !== undefined };
}

/** A display is often written in a base class, which lacks the pylons and handlers of the vehicles that are flown. */
function publicHeirOf(base: ConfigClass, seat: Seat, { displays }: Project): ConfigClass {
  const isPublic = (vehicle: ConfigClass): boolean => vehicle.number('scope') === PUBLIC_SCOPE;
  if (!base.outer || isPublic(base)) return base;
  const hasDisplays = (vehicle: ConfigClass): boolean =>
    seatsOf(vehicle, displays).some((other) =>
      seat.displays.every((display) => other.displays.includes(display)),
    );
  return (
    base.outer
      .ownClasses()
      .find((heir) => lineageOf(heir).includes(base) && isPublic(heir) && hasDisplays(heir)) ?? base
  );
}
