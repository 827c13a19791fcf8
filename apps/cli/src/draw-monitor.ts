import { existsSync, readFileSync, statSync } from 'node:fs';
import { InputError } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import type { Display } from '@boresight/display';
import type { DrawList } from '@boresight/graphics';
import { PictureFormat, type Project } from '@boresight/project';
import { MOST_ROWS, parseSquad, readsSlots, type Squad, StatusMonitor } from '@boresight/status-monitor';
import { absolutePath } from '@boresight/workspace/node';
import { bundled } from './bundled.ts';
import type { PictureOptions } from './options/picture-options.ts';
import { openProject, type ProjectOptions } from './options/project-options.ts';
import { type ChoiceOptions, chooseDisplays } from './options/shot-options.ts';
import { printNote } from './terminal/output.ts';
import { printProjectFaults } from './terminal/project-faults.ts';
import { defaultsFor, formatRequest, writePicture } from './write-picture.ts';

export interface MonitorOptions extends ProjectOptions, ChoiceOptions, PictureOptions {
  readonly squad?: string;
  readonly layout?: string;
  readonly config?: string;
  readonly time?: number;
}

const BUILT_IN_LAYOUTS = ['pills', 'cards'];

const example = (path: string): string => bundled(`fixtures/status-monitor/${path}`);

export async function drawMonitor(options: MonitorOptions): Promise<void> {
  const monitor = openMonitor(options);
  const layout = openProject(layoutPath(options.layout), options);
  let displays: readonly Display[] = [];
  try {
    displays = chooseDisplays(layout, options);
    const draw = (timeSeconds: number): DrawList[] => {
      const set = monitor.stateAt(timeSeconds);
      return displays.map((display) => display.draw({ set, timeSeconds }));
    };
    const { side, background } = defaultsFor(options.output);
    const format = new PictureFormat(formatRequest(options), { size: side, background });
    await writePicture({ assets: layout.assets, format, startSeconds: options.time ?? 0, draw }, options);
    explainGaps(monitor, displays);
  } finally {
    printProjectFaults(layout, displays);
  }
}

function openMonitor(options: MonitorOptions): StatusMonitor {
  let medical: Project | undefined;
  const config = (): ConfigClass => {
    medical ??= openProject(options.config ?? example('medical/config.cpp'), options);
    return medical.workspace.config;
  };
  try {
    return new StatusMonitor(readSquad(options.squad ?? example('squad.json'), config), config);
  } finally {
    // Also when an item or a preset was not found, since a fault may be why.
    if (medical) printProjectFaults(medical);
  }
}

function readSquad(file: string, config: () => ConfigClass): Squad {
  const path = absolutePath(file);
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory() !== false)
    throw new InputError(`There is no squad file "${file}"`);
  return parseSquad(readFileSync(path), path, config);
}

function layoutPath(name: string | undefined): string {
  if (name !== undefined && existsSync(absolutePath(name))) return name;
  const builtIn = name?.toLowerCase() ?? BUILT_IN_LAYOUTS[0]!;
  if (BUILT_IN_LAYOUTS.includes(builtIn)) return example(`${builtIn}/config.cpp`);
  throw new InputError(`There is no layout file "${name}"`, {
    help: `The built-in layouts are ${BUILT_IN_LAYOUTS.join(', ')}.`,
  });
}

function explainGaps({ squad, variant }: StatusMonitor, displays: readonly Display[]): void {
  const { length } = squad.units;
  if (!variant) printNote('None of the items is a monitor, so nothing shows.');
  else if (length === 0) printNote('The squad has no units, so there are no rows.');
  else if (length > MOST_ROWS) printNote(`The monitor shows the first ${MOST_ROWS} of the ${length} units.`);
  if (!displays.some(readsSlots))
    printNote('The layout reads no user value or user text, so the squad makes no difference to it.');
}
