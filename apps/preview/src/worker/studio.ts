import { InputError } from '@boresight/base';
import type { Display, Scenario } from '@boresight/display';
import { mainSurface, type PageBand, type Project, Shot, Surface } from '@boresight/project';
import type { FileSystem } from '@boresight/workspace';
import type { Contents, Moment } from './protocol.ts';
import { Scenarios } from './scenarios.ts';
import { unnamedLinkDisplays } from './unnamed-link.ts';

/** One version of the project, and the shots that the page takes of it. */
export class Studio {
  private readonly displaysByName: ReadonlyMap<string, Display>;
  private readonly scenarios: Scenarios;
  private last: { readonly key: string; readonly shot: Shot } | undefined;

  constructor(
    readonly project: Project,
    files: FileSystem,
  ) {
    this.displaysByName = new Map(project.displays.map((display) => [display.name, display]));
    this.scenarios = new Scenarios(files, project.workspace.root);
  }

  /** `earlierMain` stays the main surface while it exists, so that no edit moves the view to another. */
  contents(earlierMain: string | undefined): Contents {
    const { workspace, displays, surfaces } = this.project;
    return {
      root: workspace.root,
      displays: displays.map(({ name, kind }) => ({ name, kind })),
      surfaces: surfaces.map(({ name, label, kind, place, displays: layers }) => ({
        name,
        label,
        kind,
        place,
        displays: layers.map((layer) => layer.name),
      })),
      mainSurface: (surfaces.find(({ name }) => name === earlierMain) ?? mainSurface(surfaces))?.name,
      unnamedLinkDisplays: unnamedLinkDisplays(this.project),
      scenarios: this.scenarios.names(),
    };
  }

  /** The pages of a surface, or of some of its layers. */
  bands(names: readonly string[]): readonly PageBand[] {
    const displays = this.displays(names);
    return displays.length > 0 ? new Surface(displays).bands() : [];
  }

  /** The page may still name a display that the last save removed. */
  display(name: string): Display | undefined {
    return this.displaysByName.get(name);
  }

  displays(names: readonly string[]): Display[] {
    return names.flatMap((name) => this.display(name) ?? []);
  }

  /** The same shot while only the time moves, so that the displays can keep what they worked out. */
  shot({ displays, set, scenario }: Moment): Shot {
    const key = JSON.stringify([displays, set, scenario]);
    if (this.last?.key !== key) {
      const shot = new Shot(this.displays(displays), {
        set,
        scenario: this.scenario(scenario).scenario,
        keepsFaults: true,
      });
      this.last = { key, shot };
    }
    return this.last.shot;
  }

  /** A scenario with a fault is left out, so that the rest still draws. */
  scenario(name: string | undefined): { readonly scenario?: Scenario; readonly fault?: string } {
    try {
      return name === undefined ? {} : { scenario: this.scenarios.named(name) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { location } = error.details;
      return { fault: location ? `${name}:${location.line}: ${error.message}` : error.message };
    }
  }
}
