import { type Report, suggest } from '@boresight/base';
import { type CockpitModel, fromModelAxes, type ModelFrame } from '@boresight/cockpit';
import { type ConfigClass, lineageOf } from '@boresight/config';
import { FormatError, readFirstPose } from '@boresight/formats';
import { along, ORIGIN, type Point3 } from '@boresight/graphics';
import type { EyeSettings, Workspace } from '@boresight/workspace';
import type { Model } from '../aspect/models.ts';
import { isSeatNamed } from './choose-seat.ts';
import { type Seat, seatsOf } from './seat.ts';

/** The project file's, for this vehicle or else its nearest ancestor that has one. */
function eyeSettingsOf({ settings }: Workspace, seat: Seat): EyeSettings | undefined {
  const own = settings.eyes.filter((eye) => isSeatNamed(seat, eye.seat));
  const lineage = seat.vehicleClass ? lineageOf(seat.vehicleClass) : [];
  return lineage.flatMap(
    ({ name }) => own.findLast(({ vehicle }) => vehicle.toLowerCase() === name.toLowerCase()) ?? [],
  )[0];
}

export function writtenEye(
  workspace: Workspace,
  seat: Seat,
  model: Model,
  report: Report,
): Point3 | undefined {
  reportStrayEyes(workspace, seat, report);
  const eye = eyeSettingsOf(workspace, seat);
  if (!eye) return undefined;
  const [right, forward, up] = eye.position;
  const from = eye.from === undefined ? ORIGIN : model.memoryPoints.get(eye.from.toLowerCase());
  if (from) return along(fromModelAxes(from), [right, up, forward]);
  report({
    code: 'invalid-setting',
    severity: 'error',
    message: `eye.from names "${eye.from}", which is no memory point of the model.`,
    help: "Name the display's topLeft, or leave it out to count from the model's origin.",
    location: workspace.settings.locate('eye', eye.index, 'from'),
  });
  return undefined;
}

/** An entry for a vehicle that is not loaded is no fault, unless its name is nearly this one's. */
function reportStrayEyes({ settings, config }: Workspace, { vehicleClass }: Seat, report: Report): void {
  const names = vehicleClass ? lineageOf(vehicleClass).map(({ name }) => name) : [];
  for (const { index, vehicle, seat } of settings.eyes) {
    const complain = (key: 'vehicle' | 'seat', name: string, help: string): void =>
      report({
        code: 'invalid-setting',
        severity: 'error',
        message: `eye.${key} names "${name}", and there is no such ${key}.`,
        help,
        location: settings.locate('eye', index, key),
      });
    const named = config.child('CfgVehicles')?.child(vehicle);
    const near = named ? undefined : suggest(vehicle, names);
    if (near && near.toLowerCase() !== vehicle.toLowerCase())
      complain('vehicle', vehicle, `Did you mean "${near}"?`);
    const seats = named && names.includes(named.name) ? seatsOf(vehicleClass!, []) : undefined;
    if (seats && !seats.some((one) => isSeatNamed(one, seat)))
      complain('seat', seat, `Choose one of: ${seats.map(({ name }) => name).join(', ')}`);
  }
}

/** The game's own table of proxies may not be loaded, so they are told by how their names start. */
export function crewProxy({ proxies }: CockpitModel, { role, configClass }: Seat): ModelFrame | undefined {
  const usualType = role === 'commander' ? 'CPCommander' : 'CPGunner';
  const type = role === 'driver' ? 'CPDriver' : (configClass?.text('proxyType') ?? usualType);
  const starts = PROXY_NAMES[type.toLowerCase()] ?? [];
  const fitting = proxies.filter(({ name }) => starts.some((start) => name.startsWith(start)));
  const wanted = role === 'driver' ? undefined : (configClass?.number('proxyIndex') ?? 1);
  return (fitting.find(({ number }) => number === (wanted ?? 1)) ?? (wanted ? undefined : fitting[0]))?.frame;
}

const PROXY_NAMES: Readonly<Record<string, readonly string[]>> = {
  cpdriver: ['pilot', 'driver'],
  cpgunner: ['gunner', 'copilot'],
  cpcommander: ['commander'],
  cpcargo: ['cargo'],
};

/** The whole chain is followed, since a mod may declare a pose that its action never leads to. */
export function headInPose(workspace: Workspace, { role, configClass }: Seat): readonly number[] | undefined {
  const inside = (...path: string[]): ConfigClass | undefined =>
    path.reduce<ConfigClass | undefined>((outer, name) => outer?.child(name), workspace.config);
  const prefix = role === 'driver' ? 'driver' : 'gunner';
  const action = configClass?.text(`${prefix}InAction`) || configClass?.text(`${prefix}Action`);
  const state = action && inside('CfgMovesBasic', 'ManActions')?.text(action);
  const file = state && inside('CfgMovesMaleSdr', 'States', state)?.text('file');
  const bytes = file && workspace.findAsset(/\.rtm$/i.test(file) ? file : `${file}.rtm`)?.read();
  try {
    const head = bytes ? readFirstPose(bytes).get('head') : undefined;
    return head?.every(Number.isFinite) ? head : undefined;
  } catch (error) {
    // A released mod's poses are binarised. The view then says that it has none.
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}
