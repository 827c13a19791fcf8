import { once } from '@boresight/base';
import { type Display, mergeStates, type Page, type State } from '@boresight/display';
import { frameToJson } from '@boresight/graphics';
import type { SizedShot } from '@boresight/project';
import { fileStems, type Project, type RequestFiles, resolveShot } from '@boresight/project';
import { hashOf } from '../hash.ts';
import type { Case } from './case.ts';

/** Baselines are named after these and drawn in them, so a change here changes the stored format. */
const FLIGHT_STATES: Readonly<Record<string, State>> = {
  climb: { pitch: 22, roll: 35, heading: 357, speed: 215, vspeed: 60, altitudeAGL: 3150, headYaw: 6 },
  dive: { pitch: -34, roll: -115, heading: 184, speed: 290, vspeed: -150, altitudeAGL: 1240, headPitch: 4 },
  slow: { pitch: 6, roll: -4, heading: 93, speed: 9, vspeed: -1.5, drift: 12, altitudeAGL: 8 },
};

/** With a folder and an extension, two of these stay well within the 260 characters that Windows allows. */
const LONGEST_STEM = 64;
const HASH_DIGITS = 8;

interface Variant {
  readonly page: string;
  readonly flight?: string;
  readonly set: State;
}

/** Every page of every display, and the flight states of each main page that they move. */
export function automaticCases(project: Project, files: RequestFiles): Case[] {
  const { size } = project.workspace.settings.test;
  const folders = shortStems(project.displays.map((display) => display.name));
  return project.displays.flatMap((display, displayAt) => {
    const shotIn = (set: State): SizedShot =>
      resolveShot(project, { set, size }, { files, displays: [display] });
    const variants = variantsOf(display, shotIn);
    const stems = shortStems(variants.map(({ page, flight }) => (flight ? `${page}+${flight}` : page)));
    return variants.map(({ page, flight, set }, at): Case => {
      const own = once(() => shotIn(set));
      return {
        name: `${display.name.replace(/^CfgVehicles\//i, '')}: ${page}${flight ? ` (${flight})` : ''}`,
        file: `${folders[displayAt]}/${stems[at]}.png`,
        discovered: set,
        shot: (instead) => (instead ? shotIn(instead) : own()),
      };
    });
  });
}

function variantsOf(display: Display, shotIn: (set: State) => SizedShot): Variant[] {
  const found = display.pages();
  const pages: readonly Omit<Page, 'element'>[] = found.length > 0 ? found : [{ name: 'Default', set: {} }];
  return pages.flatMap(({ name, set, parent }) => {
    const still = { page: name, set };
    return parent === undefined && !display.screenSize ? inFlight(still, shotIn) : [still];
  });
}

/** The page, and its flight states too if any of them changes it. */
function inFlight(still: Variant, shotIn: (set: State) => SizedShot): Variant[] {
  const flown = Object.entries(FLIGHT_STATES).map(([flight, set]) => ({
    ...still,
    flight,
    set: mergeStates(set, still.set),
  }));
  // The JSON is rounded, so the noise of turning a direction there and back is no change.
  const frames = new Set(
    [still, ...flown].map(({ set }) => JSON.stringify(frameToJson(shotIn(set).shot.draw()))),
  );
  return frames.size > 1 ? [still, ...flown] : [still];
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
