import { InputError, suggest } from '@boresight/base';
import {
  type Display,
  mergeStates,
  type Page,
  type Scenario,
  type Situation,
  type State,
  type StateFault,
} from '@boresight/display';
import type { Terrain } from '@boresight/formats';
import type { Bounds, CockpitScene, DrawList } from '@boresight/graphics';
import type { Projection } from '@boresight/parser';
import type { ScriptRun } from '@boresight/scripts';
import { arrange } from './arrangement.ts';
import { ScriptedState } from './scripts/scripted-state.ts';
import type { Cockpit } from './seats/cockpits.ts';
import { opticsInPicture } from './seats/seat-surfaces.ts';
import { completeLayers } from './surfaces/complete-layers.ts';
import { pagesAcross } from './surfaces/pages.ts';
import { idleWorldKeys } from './terrain/idle-keys.ts';

const PINNED_PAGE =
  'The page is pinned, and the scripts may be filling another. Let a set-up choose it as the pilot would.';

/** The state of a shot, with its scenario and terrain already read. */
export interface ShotState {
  readonly page?: string | undefined;
  readonly set?: State | undefined;
  readonly scenario?: Scenario | undefined;
  readonly terrain?: Terrain | undefined;
  /** Draws all the surfaces of this seat. The displays only say whose pages are meant. */
  readonly cockpit?: Cockpit | undefined;
  /** Lets the mod's scripts drive the displays. Nothing is then filled in for them. */
  readonly scripts?:
    | { start(situation: Omit<Situation, 'timeSeconds'>): ScriptRun; readonly guesses: readonly string[] }
    | undefined;
  /** When one state serves many shots: all their displays. A key need only suit one of them. */
  readonly among?: readonly Display[] | undefined;
  /** Draws the rest of a state that has faults, instead of refusing it. */
  readonly keepsFaults?: boolean | undefined;
}

/** Overlapping displays in one state: what `render` writes, `test` compares and the preview shows. */
export class Shot {
  readonly displays: readonly Display[];
  readonly cockpit: Cockpit | undefined;
  /** The page, then what was asked for, then what the displays need to show anything. */
  readonly set: State;
  readonly scenario: Scenario | undefined;
  readonly terrain: Terrain | undefined;
  /** What was filled in unasked, a sentence each. */
  readonly guesses: readonly string[];
  readonly faults: readonly StateFault[];
  readonly run: ScriptRun | undefined;
  private readonly scripted: ScriptedState | undefined;
  private placements: readonly { area: Bounds; aspect: number }[] | undefined;

  constructor(
    chosen: readonly Display[],
    { page, set = {}, scenario, terrain, cockpit, scripts, among = chosen, keepsFaults }: ShotState = {},
  ) {
    const displays = cockpit?.surfaces.flat() ?? chosen;
    this.displays = displays;
    this.cockpit = cockpit;
    const asked = mergeStates(
      page === undefined ? {} : findPage(chosen.length > 0 ? chosen : displays, page).set,
      set,
    );
    const given = mergeStates(...statesOf(scenario), asked);
    this.faults = faultsIn(given, among);
    const [fault] = this.faults;
    if (fault && !keepsFaults) throw new InputError(fault.message, { help: fault.help });
    const { set: completed, guesses } = scripts
      ? { ...scripts, set: given }
      : completeLayers(displays, given);
    // What the scenario drives must stay out of `set`, which would freeze it.
    this.set = mergeStates(withoutKeysOf(completed, given), asked);
    this.scenario = scenario;
    this.terrain = terrain;
    this.run = scripts?.start({ set: this.set, scenario, terrain });
    this.scripted = this.run && new ScriptedState(this.run, this.set, given);
    const pinned = scripts && page !== undefined ? [PINNED_PAGE] : [];
    const idle = idleWorldKeys(asked, cockpit !== undefined, terrain !== undefined);
    this.guesses = [...guesses, ...pinned, ...(terrain?.guesses ?? []), ...idle];
  }

  situationAt(timeSeconds: number): Situation {
    const set = this.scripted?.at(timeSeconds) ?? this.set;
    return { set, scenario: this.scenario, terrain: this.terrain, timeSeconds };
  }

  /** The lists belong to the displays, and their next frame refills them. */
  draw(timeSeconds = 0): DrawList[] {
    const situation = this.situationAt(timeSeconds);
    const lists = this.displays.map((display) => display.draw(situation));
    // An overlay takes the shape of its screen, which is part of the state.
    if (!this.displays.some((display) => display.area)) return lists;
    this.placements ??= (this.cockpit?.surfaces ?? [this.displays])
      .map(arrange)
      .flatMap(({ areas, aspect }) => areas.map((area) => ({ area, aspect })));
    for (const [at, list] of lists.entries()) {
      const { area, aspect } = this.placements[at]!;
      if (this.displays[at]!.area) list.place(area, aspect);
    }
    return lists;
  }

  /** Where directions fall in a flat picture, by a helmet's geometry or else by the bones. */
  optics(): Projection | undefined {
    const isSeenThrough = this.displays.some((display) => display.optics);
    return isSeenThrough ? opticsInPicture(this.displays, arrange(this.displays).areas) : undefined;
  }

  /** Puts what `draw` gave on the screens of the cockpit, if there is one. */
  sceneAt(timeSeconds: number, lists: readonly DrawList[]): CockpitScene | undefined {
    return this.cockpit?.view.sceneAt(this.situationAt(timeSeconds), lists);
  }
}

/** A key is at fault when no display that judges such keys accepts it. */
function faultsIn(set: State, displays: readonly Display[]): StateFault[] {
  if (Object.keys(set).length === 0) return [];
  const [first = [], ...others] = displays.flatMap((display) =>
    display.checkState ? [display.checkState(set)] : [],
  );
  return first.filter(({ key }) => others.every((faults) => faults.some((other) => other.key === key)));
}

function statesOf(scenario: Scenario | undefined): State[] {
  return scenario ? [...scenario.keyframes.map((keyframe) => keyframe.set).reverse(), scenario.set] : [];
}

function withoutKeysOf(state: State, other: State): State {
  const keys = new Set(Object.keys(other).map((key) => key.toLowerCase()));
  return Object.fromEntries(Object.entries(state).filter(([key]) => !keys.has(key.toLowerCase())));
}

function findPage(displays: readonly Display[], name: string): Page {
  const pages = pagesAcross(displays);
  // Layers may call one page by several names, and any of them will do.
  const known = [...pages, ...displays.flatMap((display) => display.pages())];
  const found = known.find((page) => page.name.toLowerCase() === name.toLowerCase());
  if (found) return found;
  const near = suggest(
    name,
    pages.map((page) => page.name),
  );
  const topLevel = new Set(pages.filter((page) => page.parent === undefined).map((page) => page.name));
  throw new InputError(`There is no page "${name}"`, {
    help: near ? `Did you mean "${near}"?` : `Choose one of: ${[...topLevel].join(', ')}`,
  });
}
