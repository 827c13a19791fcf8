import { counted, locate } from '@boresight/config';
import type { Display, DisplayKind, Page, State } from '@boresight/engine';
import type { Command } from 'commander';
import {
  openProject,
  PATH_HELP,
  type ProjectOptions,
  withProjectOptions,
} from '../options/project-options.ts';
import { resultColors as colors, printable, printNote, printResult, shownPath } from '../terminal/output.ts';
import { printProjectFaults } from '../terminal/project-faults.ts';

interface ListOptions extends ProjectOptions {
  readonly json?: boolean;
  readonly verbose?: boolean;
}

interface Listing {
  readonly name: string;
  readonly kind: DisplayKind;
  readonly file: string;
  readonly line: number;
  readonly aspect: number;
  readonly aspectBasis: string;
  readonly pages: readonly Pick<Page, 'name' | 'set' | 'parent'>[];
  readonly unreachable: readonly string[];
}

export function addListCommand(program: Command): void {
  const command = program
    .command('list')
    .description('name the displays and their pages')
    .argument('<path>', PATH_HELP)
    .option('--json', 'print JSON')
    .option('--verbose', 'also name nested pages, and the elements that no state reveals')
    .action(list);
  withProjectOptions(command);
}

function list(path: string, options: ListOptions): void {
  const project = openProject(path, options);
  if (options.json) printResult(JSON.stringify({ displays: project.displays.map(listingOf) }, undefined, 2));
  else if (project.displays.length === 0) printNote(`No display was found in ${path}.`);
  else printResult(project.displays.map((display) => describe(display, options)).join('\n\n'));
  printProjectFaults(project, project.displays);
}

function listingOf(display: Display): Listing {
  const { file, line } = locate(display.span);
  const { ratio, basis } = display.aspect();
  return {
    name: display.name,
    kind: display.kind,
    file: shownPath(file),
    line,
    aspect: ratio,
    aspectBasis: basis,
    pages: display.pages().map(({ name, set, parent }) => ({ name, set, parent })),
    unreachable: display.unreachable(),
  };
}

function describe(display: Display, { verbose }: ListOptions): string {
  const { name, kind, file, line, aspect, aspectBasis, pages, unreachable } = listingOf(display);
  const shown = pages.filter((page) => verbose || page.parent === undefined);
  const nameWidth = Math.max(0, ...shown.map((page) => page.name.length));
  const lines = [
    colors.bold(printable(name)),
    colors.dim(printable(`  ${kind}, aspect ${aspect} (${aspectBasis}), ${file}:${line}`)),
    ...shown.map((page) =>
      printable(`  ${page.name.padEnd(nameWidth)}  ${describeState(page.set, display)}`).trimEnd(),
    ),
  ];
  if (verbose)
    return [...lines, ...unreachable.map((path) => printable(`  never shown: ${path}`))].join('\n');

  const left = [
    ...(pages.length > shown.length ? [counted(pages.length - shown.length, 'nested page')] : []),
    ...(unreachable.length > 0 ? [`${counted(unreachable.length, 'element')} that no state reveals`] : []),
  ];
  if (left.length > 0) lines.push(colors.dim(`  --verbose also lists ${left.join(' and ')}`));
  return lines.join('\n');
}

/** `user1=4 (MFD_IND_PAGE = MPD_PAGE_FUEL)` */
function describeState(set: State, display: Display): string {
  const describeEntry = ([key, value]: [string, State[string]]): string => {
    const input = display.inputs().find((one) => one.key.toLowerCase() === key.toLowerCase());
    const names = [input?.macros?.[0], input?.choices?.find((choice) => choice.value === value)?.label];
    const named = names.filter(Boolean).join(' = ');
    return named ? `${key}=${value} (${named})` : `${key}=${value}`;
  };
  return Object.entries(set).map(describeEntry).join(' ');
}
