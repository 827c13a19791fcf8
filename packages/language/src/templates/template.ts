import type { State } from '@boresight/display';

/** Texts by their paths. */
export type Files = Readonly<Record<string, string>>;

export interface Naming {
  /** What people read, on one line. */
  readonly title: string;
  /** Starts every class name and path of the addon: lower-case letters, digits and `_`. */
  readonly prefix: string;
}

/** Reads one of Boresight's examples, by its path among them. */
export type ExampleText = (path: string) => string;

export interface Template {
  /** As `--template` takes it. */
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  /** A state that shows it well. */
  readonly sample?: State;
  /** More of its project file. */
  readonly settings?: string;
  /** Markdown for its README: where to start, and how to see it in the game. */
  guide(naming: Naming): string;
  /** What lies in the addon's folder, with a tab for each level. */
  addon(naming: Naming, exampleText: ExampleText): Files;
}
