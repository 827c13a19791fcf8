import type { Span } from '@boresight/base';
import { type ConfigClass, lineageOf } from '@boresight/config';
import { childAt, definedChild, hasUnknownBase, isNamed, ownClass } from './ancestry.ts';
import { hasDraw, isCockpit, isOfScreen } from './likeness.ts';
import { turretsIn } from './turrets.ts';

export interface DisplayClass {
  /** The class path. A fragment that is just `Bones` and `Draw` has none, and is called `MFD`. */
  readonly name: string;
  readonly configClass: ConfigClass;
  /** Where it is written: at its class or, if that is the root, at its `Draw`. */
  readonly span: Span;
  /** Absent in a fragment that does not hold its vehicle. */
  readonly vehicleClass?: ConfigClass;
  /** The turret that it is written in. Empty for the driver's. */
  readonly turretPath: readonly number[];
  /** The class names of the other vehicles that show it. This asks every vehicle for its parent. */
  inheritedBy(): string[];
}

type Owns = (configClass: ConfigClass) => boolean;

/** A vehicle or one of its turrets. */
interface Seat {
  readonly configClass: ConfigClass;
  readonly vehicleClass: ConfigClass | undefined;
  readonly turretPath: readonly number[];
  /** The names that lead from the vehicle to it. */
  readonly route: readonly string[];
}

/** Each display where it is written, in source order. Classes that `owns` refuses are not searched. */
export function findDisplays(root: ConfigClass, owns: Owns): DisplayClass[] {
  const search = new Search(owns);
  const topClasses = search.ownedIn(root);
  const vehicles = topClasses.find((top) => isNamed(top, 'CfgVehicles'));
  for (const vehicle of vehicles ? search.ownedIn(vehicles) : []) search.inSeat(driverOf(vehicle, vehicle));

  // A fragment can be cut from a vehicle at any level.
  const others = topClasses.filter((top) => !/^cfg/i.test(top.name));
  search.inSeat(driverOf(root, undefined));
  for (const other of others) search.inSeat(driverOf(other, other));
  search.outsideMfd(root, others);
  return [...search.found.values()];
}

const driverOf = (configClass: ConfigClass, vehicleClass: ConfigClass | undefined): Seat => ({
  configClass,
  vehicleClass,
  turretPath: [],
  route: [],
});

class Search {
  readonly found = new Map<ConfigClass, DisplayClass>();

  constructor(private readonly owns: Owns) {}

  ownedIn(holder: ConfigClass): ConfigClass[] {
    return holder.ownClasses().filter((own) => this.owns(own) && own.isDefined);
  }

  inSeat(seat: Seat): void {
    const mfd = mfdOf(seat);
    if (mfd && this.owns(mfd) && isCockpit(mfd))
      for (const display of this.displaysIn(mfd)) this.add(display, seat);

    const turrets = ownClass(seat.configClass, 'Turrets');
    if (!turrets || !this.owns(turrets)) return;
    for (const [index, configClass] of turretsIn(turrets).entries()) {
      if (!this.owns(configClass)) continue;
      const route = [...seat.route, 'Turrets', configClass.name];
      this.inSeat({ ...seat, configClass, turretPath: [...seat.turretPath, index], route });
    }
  }

  /** Classes with a `Draw` at or near the root, unless they are only the parents of displays found before. */
  outsideMfd(root: ConfigClass, topClasses: readonly ConfigClass[]): void {
    const seat = driverOf(root, undefined);
    if (topClasses.some((top) => isNamed(top, 'Draw') && !isOfScreen(top))) {
      this.add(root, seat);
      return;
    }
    const candidates = topClasses.flatMap((top) => [top, ...this.ownedIn(top)]);
    // Asking a mod's dialogs for their parents would raise notes about the base game.
    if (!candidates.some((candidate) => ownClass(candidate, 'Draw'))) return;
    const templates = new Set([...this.found.keys()].flatMap(lineageOf));
    for (const candidate of candidates) {
      if (hasDraw(candidate) && !templates.has(candidate)) this.add(candidate, seat);
    }
  }

  private displaysIn(mfd: ConfigClass): ConfigClass[] {
    const children = this.ownedIn(mfd);
    // In the old form, `class MFD` is itself the display.
    if (hasDraw(mfd) || definedChild(mfd, 'Bones')) return [mfd, ...children.filter(hasDraw)];
    return children.filter(isMeantAsDisplay);
  }

  private add(configClass: ConfigClass, seat: Seat): void {
    if (this.found.has(configClass)) return;
    const isRoot = !configClass.outer;
    this.found.set(configClass, {
      name: isRoot ? 'MFD' : configClass.path,
      configClass,
      span: isRoot ? configClass.child('Draw')! : configClass,
      vehicleClass: seat.vehicleClass,
      turretPath: seat.turretPath,
      inheritedBy: () => heirsOf(seat),
    });
  }
}

/** A turret may also take it from a template such as `NewTurret`, which is no seat and so is not searched. */
function mfdOf({ configClass, turretPath }: Seat): ConfigClass | undefined {
  const own = ownClass(configClass, 'MFD');
  if (own || turretPath.length === 0) return own;
  const inherited = configClass.child('MFD');
  return isNamed(inherited?.outer?.outer, 'Turrets') ? undefined : inherited;
}

/** Not a bone's template, nor a shell round a display of the base game that is there to be inherited from. */
function isMeantAsDisplay(configClass: ConfigClass): boolean {
  if (hasDraw(configClass) || definedChild(configClass, 'Bones')) return true;
  const isShell = configClass.child('Draw') || configClass.child('Bones') || hasUnknownBase(configClass);
  return !isShell && !configClass.value('type');
}

function heirsOf({ vehicleClass, route }: Seat): string[] {
  if (!vehicleClass?.outer) return [];
  const mfdIn = (vehicle: ConfigClass): ConfigClass | undefined => childAt(vehicle, [...route, 'MFD']);
  const mfd = mfdIn(vehicleClass);
  return vehicleClass.outer
    .ownClasses()
    .filter(
      (other) => other !== vehicleClass && lineageOf(other).includes(vehicleClass) && mfdIn(other) === mfd,
    )
    .map((heir) => heir.name);
}
