import { once } from '@boresight/base';
import { type Display, mergeStates, type Page, type State } from '@boresight/display';
import { type DrawList, frameToJson } from '@boresight/graphics';
import {
  type Project,
  type RequestFiles,
  resolveShot,
  type SizedShot,
  Surface,
  Twins,
} from '@boresight/project';
import type { Case } from './case.ts';
import { caseName, shortStems } from './case-names.ts';
import { casesForHiddenElements } from './hidden-by-others.ts';
import { matches } from './select.ts';

/** Baselines are named after these and drawn in them, so a change here changes the stored format. */
const FLIGHT_STATES: Readonly<Record<string, State>> = {
  climb: { pitch: 22, roll: 35, heading: 357, speed: 215, vspeed: 60, altitudeAGL: 3150, headYaw: 6 },
  dive: { pitch: -34, roll: -115, heading: 184, speed: 290, vspeed: -150, altitudeAGL: 1240, headPitch: 4 },
  slow: { pitch: 6, roll: -4, heading: 93, speed: 9, vspeed: -1.5, drift: 12, altitudeAGL: 8 },
};

/** The surfaces whose layers are drawn apart, as version 1 has them: all, or those with a layer in these folders. */
export type Layered = 'all' | readonly string[];

interface Variant {
  readonly page: string;
  readonly flight?: string;
  readonly set: State;
}

type PlainPage = Omit<Page, 'element'>;

/** For each surface: every page, and the flight states of each main page that they move. */
export function* automaticCases(project: Project, files: RequestFiles, layered: Layered): Generator<Case[]> {
  const { size, exclude } = project.workspace.settings.test;
  const stems = shortStems(project.displays.map((display) => display.name));
  const folders = new Map(project.displays.map((display, at) => [display, stems[at]!]));
  const twins = new Twins();
  const pagesOf = (layer: Display): readonly Page[] => twins.firstOf(layer).pages();
  const movesByLook = new Map<string, boolean>();

  /** The names of the layer's pages, each with whether the project file leaves it out. */
  const exclusionsOf = (layer: Display): Map<string, boolean> => {
    const names = orDefault(pagesOf(layer)).map(({ name }) => name);
    const pageStems = shortStems(names);
    const isExcluded = (page: string, at: number): boolean => {
      const named = { name: caseName(layer.name, page), file: `${folders.get(layer)}/${pageStems[at]}.png` };
      return exclude.some((pattern) => matches(named, pattern));
    };
    return new Map(names.map((page, at) => [page, isExcluded(page, at)]));
  };

  const casesOf = (displays: readonly Display[], pages: readonly PlainPage[]): Case[] => {
    const [first, ...others] = displays as [Display, ...Display[]];
    const shotIn = (set: State): SizedShot =>
      resolveShot(project, { set, size, scripts: false }, { files, displays });
    const layerNames = displays.map((layer) => twins.firstOf(layer).name);
    const keyOf = (set: State): string => JSON.stringify([layerNames, set]);
    const variants = orDefault(pages).flatMap(({ name, set, parent }): Variant[] => {
      const still = { page: name, set };
      if (parent !== undefined || first.screenSize) return [still];
      const key = keyOf(set);
      if (!movesByLook.has(key)) movesByLook.set(key, movesInFlight(still, shotIn));
      return movesByLook.get(key) ? [still, ...flown(still)] : [still];
    });
    const pageStems = shortStems(variants.map(({ page, flight }) => (flight ? `${page}+${flight}` : page)));
    return variants.map(({ page, flight, set }, at) => {
      const own = once(() => shotIn(set));
      return {
        name: caseName(first.name, page, flight),
        file: `${folders.get(first)}/${pageStems[at]}.png`,
        ...(others.length > 0 && { aliases: others.map(({ name }) => caseName(name, page, flight)) }),
        discovered: set,
        look: { key: keyOf(set), displays },
        shot: (instead) => (instead ? shotIn(instead) : own()),
      };
    });
  };
  const casesOfLayer = (layer: Display): Case[] => casesOf([layer], pagesOf(layer));

  const casesOfSurface = ({ displays }: Surface): Case[] => {
    if (displays.length === 1) return casesOfLayer(displays[0]!);
    const exclusions = new Map(displays.map((layer) => [layer, exclusionsOf(layer)]));
    const layers = displays.filter((layer) => [...exclusions.get(layer)!.values()].includes(false));
    const layerFolders = layers.map((layer) => folders.get(layer)!.toLowerCase());
    if (layered === 'all' || layerFolders.some((folder) => layered.includes(folder))) {
      return displays
        .flatMap(casesOfLayer)
        .map((one) => (layers.length > 1 ? { ...one, isOfLayer: true } : one));
    }
    if (layers.length < 2) return layers.flatMap(casesOfLayer);
    const isWanted = ({ name }: PlainPage): boolean => {
      const verdicts = layers.flatMap((layer) => exclusions.get(layer)!.get(name) ?? []);
      return verdicts.length === 0 || verdicts.includes(false);
    };
    const whole = casesOf(layers, new Surface(layers).pages().filter(isWanted));
    const apart = layers
      .flatMap(casesOfLayer)
      .filter((one) => !exclude.some((pattern) => matches(one, pattern)));
    return [...whole, ...casesForHiddenElements(whole, apart)].map((one) => ({ ...one, layerFolders }));
  };
  for (const surface of project.surfaces) yield casesOfSurface(surface);
}

const orDefault = (pages: readonly PlainPage[]): readonly PlainPage[] =>
  pages.length > 0 ? pages : [{ name: 'Default', set: {} }];

const flown = (still: Variant): Variant[] =>
  Object.entries(FLIGHT_STATES).map(([flight, set]) => ({
    ...still,
    flight,
    set: mergeStates(set, still.set),
  }));

/** Whether any of the flight states changes the page. */
function movesInFlight(still: Variant, shotIn: (set: State) => SizedShot): boolean {
  const differsBy = (describe: (lists: readonly DrawList[]) => unknown): boolean => {
    const textOf = ({ set }: Variant): string => JSON.stringify(describe(shotIn(set).shot.draw()));
    const stillText = textOf(still);
    return flown(still).some((one) => textOf(one) !== stillText);
  };
  // A list keeps its revision while nothing that it read has changed, which settles most pages.
  // The JSON is rounded, so the noise of turning a direction there and back is no change.
  return differsBy((lists) => lists.map(({ revision }) => revision)) && differsBy(frameToJson);
}
