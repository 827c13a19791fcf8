/** One step of the way down to a control: the display, a list or a control. The name is in lower case. */
export interface Step {
  readonly name: string;
  readonly idc?: number;
}

/** A copy is named after its class, as `Row#2`. */
export const COPY_MARK = '#';

/** Parts a display's name from a whole path in it. */
const DISPLAY_MARK = '//';

/** Picks one control of one display, or with an empty path the display itself. Any other key for it wins. */
export const exactSelector = (display: string, path: string): string => `${display}${DISPLAY_MARK}${path}`;

/** As `Selector.exactPath`. */
export const pathOfSteps = (steps: readonly Step[]): string => steps.map(({ name }) => name).join('/');

/**
 * The part of a state key that picks controls: an idc or a class name, after any of the groups around it,
 * as in `Wounds/Header`. With a leading slash it is one whole element path.
 */
export class Selector {
  /** For an `exactSelector`: the names from the display down, in lower case. */
  readonly exactPath: string | undefined;
  private readonly segments: readonly string[];
  private readonly isWholePath: boolean;

  constructor(readonly text: string) {
    this.isWholePath = text.startsWith('/');
    this.segments = text.toLowerCase().split('/').filter(Boolean);
    this.exactPath = text.indexOf(DISPLAY_MARK) > 0 ? this.segments.join('/') : undefined;
  }

  /** Of two keys for one property, the higher one wins. */
  get specificity(): number {
    return this.exactPath ? 0 : this.segments.length + this.text.split(COPY_MARK).length;
  }

  /** Whether it picks one copy, rather than a class with all its copies. */
  get namesCopy(): boolean {
    return this.segments.at(-1)?.includes(COPY_MARK) ?? false;
  }

  /** The steps start at the display. */
  matches(steps: readonly Step[]): boolean {
    const segments = this.segments;
    if (this.exactPath) return this.exactPath === pathOfSteps(steps);
    if (segments.length === 0 || !fits(segments.at(-1)!, steps.at(-1)!)) return false;
    if (this.isWholePath) {
      return (
        steps.length === segments.length + 1 && segments.every((name, at) => name === steps[at + 1]!.name)
      );
    }
    let matched = 0;
    for (let at = 0; at < steps.length - 1 && matched < segments.length - 1; at++) {
      if (fits(segments[matched]!, steps[at]!)) matched++;
    }
    return matched === segments.length - 1;
  }
}

function fits(segment: string, { name, idc = -1 }: Step): boolean {
  return segment === name || name.startsWith(segment + COPY_MARK) || (idc >= 0 && segment === String(idc));
}
