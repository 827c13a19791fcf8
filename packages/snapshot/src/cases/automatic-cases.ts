import { type Display, mergeStates, type Page, type State } from '@boresight/engine';
import { fileStems, type Project } from '@boresight/project';
import { hashOf } from '../hash.ts';
import type { Case } from './case.ts';
import { Take } from './take.ts';

/** Baselines are named after these and drawn in them, so a change here changes the stored format. */
const FLIGHT_STATES: Readonly<Record<string, State>> = {
  climb: { pitch: 22, roll: 35, heading: 357, speed: 215, vspeed: 60, altitudeAGL: 3150, headYaw: 6 },
  dive: { pitch: -34, roll: -115, heading: 184, speed: 290, vspeed: -150, altitudeAGL: 1240, headPitch: 4 },
  slow: { pitch: 6, roll: -4, heading: 93, speed: 9, vspeed: -1.5, drift: 12, altitudeAGL: 8 },
};
const FLIGHT_KEYS = new Set(Object.values(FLIGHT_STATES).flatMap(Object.keys));

/** With a folder and an extension, two of these stay well within the 260 characters that Windows allows. */
const LONGEST_STEM = 64;
const HASH_DIGITS = 8;

interface Variant {
  readonly page: string;
  readonly flight?: string;
  readonly set: State;
}

/** Every page of every display, and the flight states of each main page that they move. */
export function automaticCases(project: Project): Case[] {
  const { size } = project.workspace.settings.test;
  const folders = shortStems(project.displays.map((display) => display.name));
  return project.displays.flatMap((display, displayAt) => {
    const variants = variantsOf(display);
    const stems = shortStems(variants.map(({ page, flight }) => (flight ? `${page}+${flight}` : page)));
    return variants.map(({ page, flight, set }, at) => ({
      name: `${display.name.replace(/^CfgVehicles\//i, '')}: ${page}${flight ? ` (${flight})` : ''}`,
      file: `${folders[displayAt]}/${stems[at]}.png`,
      discovered: set,
      take: (instead = set) => new Take(project, [display], { set: instead, size }),
    }));
  });
}

function variantsOf(display: Display): Variant[] {
  const pages = display.pages();
  const all = pages.length > 0 ? pages : [{ name: 'Default', set: {}, element: '' }];
  return all.flatMap((page) => {
    const flights = page.parent === undefined && isFlown(display, page) ? Object.entries(FLIGHT_STATES) : [];
    return [
      { page: page.name, set: page.set },
      ...flights.map(([flight, set]) => ({ page: page.name, flight, set: mergeStates(set, page.set) })),
    ];
  });
}

function isFlown(display: Display, page: Page): boolean {
  const { set } = display.complete(page.set);
  return display.inputs({ set, timeSeconds: 0 }).some(({ key }) => FLIGHT_KEYS.has(key));
}

/** Keeps both ends of a long name, which say the most. */
function shortStems(names: readonly string[]): string[] {
  const half = (LONGEST_STEM - HASH_DIGITS - 2) / 2;
  return fileStems(names).map((stem, at) =>
    stem.length <= LONGEST_STEM
      ? stem
      : `${stem.slice(0, half)}~${hashOf(names[at]!).slice(0, HASH_DIGITS)}~${stem.slice(-half)}`,
  );
}
