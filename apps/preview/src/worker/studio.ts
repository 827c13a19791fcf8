import { InputError } from '@boresight/config';
import type { Display, Scenario } from '@boresight/engine';
import { type Project, Shot } from '@boresight/project';
import type { FileSystem } from '@boresight/workspace';
import type { Contents, Moment } from './protocol.ts';
import { Scenarios } from './scenarios.ts';

/** Judged by the top of the class tree, since building every display would take seconds. */
function richnessOf({ configClass }: Display): number {
  const groups = (configClass.child('Draw') ?? configClass.child('Controls'))?.ownClasses() ?? [];
  return groups.reduce((count, group) => count + group.ownClasses().length, groups.length);
}

/** One version of the project, and the shots that the page takes of it. */
export class Studio {
  readonly #displays: ReadonlyMap<string, Display>;
  readonly #scenarios: Scenarios;
  #last: { readonly key: string; readonly shot: Shot } | undefined;

  constructor(
    readonly project: Project,
    files: FileSystem,
  ) {
    this.#displays = new Map(project.displays.map((display) => [display.name, display]));
    this.#scenarios = new Scenarios(files, project.workspace.root);
  }

  contents(): Contents {
    return {
      root: this.project.workspace.root,
      displays: this.project.displays.map(({ name, kind, surface }) => ({ name, kind, surface })),
      mainSurface: this.project.displays.toSorted((a, b) => richnessOf(b) - richnessOf(a))[0]?.surface,
      scenarios: this.#scenarios.names(),
    };
  }

  /** The page may still name a display that the last save removed. */
  display(name: string): Display | undefined {
    return this.#displays.get(name);
  }

  displays(names: readonly string[]): Display[] {
    return names.flatMap((name) => this.display(name) ?? []);
  }

  /** The same shot while only the time moves, so that the displays can keep what they worked out. */
  shot({ displays, set, scenario }: Moment): Shot {
    const key = JSON.stringify([displays, set, scenario]);
    if (this.#last?.key !== key) {
      const shot = new Shot(this.displays(displays), {
        set,
        scenario: this.scenario(scenario).scenario,
        keepsFaults: true,
      });
      this.#last = { key, shot };
    }
    return this.#last.shot;
  }

  /** A scenario with a fault is left out, so that the rest still draws. */
  scenario(name: string | undefined): { readonly scenario?: Scenario; readonly fault?: string } {
    try {
      return name === undefined ? {} : { scenario: this.#scenarios.named(name) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { location } = error.details;
      return { fault: location ? `${name}:${location.line}: ${error.message}` : error.message };
    }
  }
}
