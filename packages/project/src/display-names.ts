import { InputError, suggest } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import type { Display } from '@boresight/display';

const MOST_NAMES_LISTED = 12;

const segmentsOf = (name: string): string[] => name.toLowerCase().split(/[\\/]/).filter(Boolean);

/** Whether the name ends in these whole classes, in any letter case. */
export function nameEndsWith(name: string, ending: string): boolean {
  const wanted = segmentsOf(ending);
  return wanted.length > 0 && segmentsOf(name).slice(-wanted.length).join('/') === wanted.join('/');
}

/** The fewest last classes of its name that no other display's name ends in. */
export function shortName(display: Display, all: readonly Display[]): string {
  const segments = display.name.split('/');
  const others = all.filter((other) => other !== display);
  for (let count = 1; count < segments.length; count++) {
    const ending = segments.slice(-count).join('/');
    if (!others.some((other) => nameEndsWith(other.name, ending))) return ending;
  }
  return display.name;
}

/** What is looked for by the name of a display. */
interface Sought {
  readonly noun: string;
  /** The display that stands for it. */
  leaderOf(display: Display): Display;
}

const A_DISPLAY: Sought = { noun: 'display', leaderOf: (display) => display };

/** Finds a display by any unique ending of its name. The vehicle may be named by a base or a derived class. */
export function findDisplay(
  displays: readonly Display[],
  root: ConfigClass,
  name: string,
  { noun, leaderOf }: Sought = A_DISPLAY,
): Display {
  const leadersOf = (some: readonly Display[]): Display[] => [...new Set(some.map(leaderOf))];
  const matches = leadersOf(matchesOf(displays, root, name));
  if (matches.length === 1) return matches[0]!;
  if (matches.length > 1) {
    throw new InputError(`"${name}" fits ${matches.length} ${noun}s`, { help: listNames(matches, displays) });
  }
  const near = suggest(name, displays.flatMap(endingsOf));
  throw new InputError(`There is no ${noun} "${name}"`, {
    help: near ? `Did you mean "${near}"?` : listNames(leadersOf(displays), displays),
  });
}

function matchesOf(displays: readonly Display[], root: ConfigClass, name: string): readonly Display[] {
  const whole = displays.filter(
    (display) => segmentsOf(display.name).join('/') === segmentsOf(name).join('/'),
  );
  if (whole.length > 0) return whole;
  const endings = displays.filter((display) => nameEndsWith(display.name, name));
  return endings.length > 0 ? endings : matchesOnRelatives(displays, root, name);
}

/** Mods move their displays between a base class and its variants, and people know a vehicle by either. */
function matchesOnRelatives(displays: readonly Display[], root: ConfigClass, name: string): Display[] {
  const [vehicleName = '', ...rest] = segmentsOf(name).filter((segment) => segment !== 'cfgvehicles');
  const vehicles = root.child('CfgVehicles');
  const named = vehicles?.child(vehicleName);
  if (!vehicles || !named) return [];

  const inherited = rest.reduce<ConfigClass | undefined>((outer, inner) => outer?.child(inner), named);
  const shown = displays.filter((display) => display.configClass === inherited);
  if (shown.length > 0) return shown;

  return displays.filter((display) => {
    const [, ownerName = '', ...inside] = segmentsOf(display.name);
    return inside.join('/') === rest.join('/') && derivesFrom(vehicles.child(ownerName), named);
  });
}

function derivesFrom(derived: ConfigClass | undefined, base: ConfigClass): boolean {
  for (let ancestor = derived; ancestor; ancestor = ancestor.parent) if (ancestor === base) return true;
  return false;
}

function endingsOf(display: Display): string[] {
  const segments = display.name.split('/');
  return segments.map((_, start) => segments.slice(start).join('/'));
}

function listNames(listed: readonly Display[], all: readonly Display[]): string {
  const names = listed.slice(0, MOST_NAMES_LISTED).map((display) => shortName(display, all));
  const more = listed.length - names.length;
  return `Choose one of: ${names.join(', ')}${more > 0 ? `, and ${more} more (see boresight list)` : ''}`;
}
