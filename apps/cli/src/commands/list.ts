import { locate } from '@boresight/base';
import type { Display, DisplayKind, Page } from '@boresight/display';
import type { Project, Surface } from '@boresight/project';
import type { Command } from 'commander';
import {
  openProject,
  PATH_HELP,
  type ProjectOptions,
  withProjectOptions,
} from '../options/project-options.ts';
import { printNote, printResult, shownPath } from '../terminal/output.ts';
import { printProjectFaults } from '../terminal/project-faults.ts';
import { describeSurfaces } from '../terminal/surfaces.ts';

interface ListOptions extends ProjectOptions {
  readonly json?: boolean;
  readonly verbose?: boolean;
}

type PageListing = Pick<Page, 'name' | 'set' | 'parent'>;

interface DisplayListing {
  readonly name: string;
  readonly kind: DisplayKind;
  readonly file: string;
  readonly line: number;
  readonly aspect: number;
  readonly aspectBasis: string;
  readonly pages: readonly PageListing[];
  readonly unreachable: readonly string[];
}

interface SurfaceListing {
  readonly name: string;
  readonly displays: readonly string[];
  readonly sameAs: readonly string[];
  readonly pages: readonly PageListing[];
}

export function addListCommand(program: Command): void {
  const command = program
    .command('list')
    .description('name the surfaces, their displays and their pages')
    .argument('<path>', PATH_HELP)
    .option('--json', 'print JSON')
    .option(
      '--verbose',
      'also name nested pages, every band and look-alike, and the elements that no state reveals',
    )
    .action(list);
  withProjectOptions(command);
}

function list(path: string, options: ListOptions): void {
  const project = openProject(path, options);
  if (options.json) printResult(JSON.stringify(listingOf(project), undefined, 2));
  else if (project.displays.length === 0) printNote(`No display was found in ${path}.`);
  else printResult(describeSurfaces(project, options.verbose ?? false));
  printProjectFaults(project, project.displays);
}

function listingOf(project: Project): { displays: DisplayListing[]; surfaces: SurfaceListing[] } {
  return {
    displays: project.displays.map(displayListing),
    surfaces: project.surfaces.map((surface) => surfaceListing(surface, project)),
  };
}

const pageListing = ({ name, set, parent }: Page): PageListing => ({ name, set, parent });

function surfaceListing(surface: Surface, { lookAlikes }: Project): SurfaceListing {
  return {
    name: surface.name,
    displays: surface.displays.map(({ name }) => name),
    sameAs: lookAlikes.sameAs(surface).map(({ name }) => name),
    pages: surface.pages().map(pageListing),
  };
}

function displayListing(display: Display): DisplayListing {
  const { file, line } = locate(display.span);
  const { ratio, basis } = display.aspect();
  return {
    name: display.name,
    kind: display.kind,
    file: shownPath(file),
    line,
    aspect: ratio,
    aspectBasis: basis,
    pages: display.pages().map(pageListing),
    unreachable: display.unreachable(),
  };
}
