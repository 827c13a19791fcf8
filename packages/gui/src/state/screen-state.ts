import type { Size, State, StateValue } from '@boresight/display';
import {
  DEFAULT_RESOLUTION,
  INTERFACE_SIZES,
  type Monitors,
  parseInterfaceSize,
  parseMonitors,
  parseResolution,
  Screen,
} from '@boresight/display';
import { NAMESPACES } from '../config/evaluator.ts';
import { pathOfSteps, Selector, type Step } from './selector.ts';

/** A key such as `Name.text`, taken apart. */
export interface Assignment {
  readonly key: string;
  readonly selector: Selector;
  /** In lower case. */
  readonly property: string;
  readonly value: StateValue;
}

/** What a state says about the screen and its controls. It stands in for the mod's scripts. */
export class ScreenState {
  readonly screen: Screen;
  /** By lower-case key, such as `profilenamespace.my_x`. */
  readonly variables = new Map<string, StateValue>();
  /** The most specific come last. */
  readonly assignments: Assignment[] = [];
  /** Running scripts give thousands of keys, each for one control. They are apart, by its exact path. */
  readonly exactAssignments = new Map<string, Assignment[]>();

  /** What it cannot read is left out: `checkState` tells the user. */
  constructor(state: State) {
    let resolution: Size | undefined;
    let monitors: Monitors = 1;
    let interfaceSize: number = INTERFACE_SIZES.normal;
    for (const [key, value] of Object.entries(state)) {
      const name = key.toLowerCase();
      if (name === 'screen') resolution = parseResolution(value) ?? resolution;
      else if (name === 'interfacesize') interfaceSize = parseInterfaceSize(value) ?? interfaceSize;
      else if (name === 'monitors') monitors = parseMonitors(value) ?? monitors;
      else if (name.includes('.')) this.add(key, value);
    }
    this.assignments.sort((one, other) => one.selector.specificity - other.selector.specificity);
    resolution ??= { ...DEFAULT_RESOLUTION, width: monitors * DEFAULT_RESOLUTION.width };
    this.screen = new Screen(resolution, interfaceSize, monitors);
  }

  /** Equal for two scripts under which all code gives the same numbers. */
  get environment(): string {
    return JSON.stringify([this.screen, ...this.variables]);
  }

  assignmentsTo(steps: readonly Step[]): Assignment[] {
    const exact = this.exactAssignments.get(pathOfSteps(steps)) ?? [];
    return [...exact, ...this.assignments.filter(({ selector }) => selector.matches(steps))];
  }

  private add(key: string, value: StateValue): void {
    const dot = key.indexOf('.');
    const target = key.slice(0, dot);
    if (NAMESPACES.has(target.toLowerCase())) {
      this.variables.set(key.toLowerCase(), unquoted(value));
      return;
    }
    const selector = new Selector(target);
    const assignment = { key, selector, property: key.slice(dot + 1).toLowerCase(), value };
    const { exactPath } = selector;
    if (exactPath)
      this.exactAssignments.set(exactPath, [...(this.exactAssignments.get(exactPath) ?? []), assignment]);
    else this.assignments.push(assignment);
  }
}

/** A project file or a link may give a number as text, which code could not reckon with. */
const unquoted = (value: StateValue): StateValue =>
  String(value).trim() !== '' && Number.isFinite(Number(value)) ? Number(value) : value;
