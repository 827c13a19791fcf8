import { join } from 'node:path';
import { InputError } from '@boresight/base';
import { type Display, explainEmpty } from '@boresight/display';
import {
  fileStems,
  type Project,
  Shot,
  type ShotRequest,
  shortName,
  withImpliedScreen,
} from '@boresight/project';
import { type Command, Option } from 'commander';
import { withPictureOptions } from '../options/picture-options.ts';
import {
  openProject,
  PATH_HELP,
  type ProjectOptions,
  withProjectOptions,
} from '../options/project-options.ts';
import {
  allDisplays,
  chosenDisplays,
  type ShotOptions,
  shotRequest,
  withShotOptions,
} from '../options/shot-options.ts';
import { SCREENS_HELP, type ScreenOptions, withScreenSize, writeScreens } from '../screens.ts';
import { writeSheet } from '../sheet.ts';
import { printNote, printResult, shownPath } from '../terminal/output.ts';
import { printProjectFaults } from '../terminal/project-faults.ts';
import { type Subject, writePicture } from '../write-picture.ts';

interface RenderOptions extends ProjectOptions, ShotOptions, ScreenOptions {
  readonly all?: boolean;
}

export function addRenderCommand(program: Command): void {
  const command = program
    .command('render')
    .description('draw a surface or a display to a picture, an animation or frame JSON')
    .argument('<path>', PATH_HELP)
    .action(render);
  withShotOptions(command).option(
    '--all',
    'every display: a PNG each in the folder -o, or one sheet of the surfaces if -o is a .png',
  );
  command.addOption(new Option('--screens [list]', SCREENS_HELP).conflicts('all'));
  withProjectOptions(withPictureOptions(command));
}

async function render(path: string, options: RenderOptions): Promise<void> {
  const asked = shotRequest(options);
  const project = openProject(path, options);
  let displays: readonly Display[] = [];
  try {
    const isNamed = options.surface !== undefined || options.display !== undefined;
    displays = options.all && !isNamed ? allDisplays(project) : chosenDisplays(project, options);
    const isTimed = options.time !== undefined || /\.(apng|gif)$/i.test(options.output);
    const request = withImpliedScreen(displays, asked, { size: options.size, isTimed });
    if (options.all) await renderEach(project, displays, { ...request, among: displays }, options);
    else if (options.screens) await writeScreens(project, displays, request, options);
    else await renderTogether(project, new Shot(displays, request), options);
  } finally {
    // Also when the display was not found, since a fault may be why.
    printProjectFaults(project, displays);
  }
}

async function renderTogether(project: Project, shot: Shot, options: RenderOptions): Promise<void> {
  await writePicture(subjectOf(project, shot, options), withScreenSize(shot, options));
  for (const guess of shot.guesses) printNote(guess);
  explainIfEmpty(project, shot, options);
}

async function renderEach(
  project: Project,
  displays: readonly Display[],
  request: ShotRequest,
  options: RenderOptions,
): Promise<void> {
  if (options.output === '-' || /\.(svg|json|apng|gif)$/i.test(options.output)) {
    throw new InputError('--all writes PNGs', { help: 'Give -o a folder, or a .png for one contact sheet.' });
  }
  if (/\.png$/i.test(options.output)) return writeSheet(project, request, options);
  const shots = displays.map((display) => new Shot([display], request));
  await writeFolder(project, shots, options);
  for (const shot of shots) explainIfEmpty(project, shot, options);
}

async function writeFolder(project: Project, shots: readonly Shot[], options: RenderOptions): Promise<void> {
  const stems = fileStems(shots.map((shot) => shot.displays[0]!.name));
  for (const [at, shot] of shots.entries()) {
    const output = join(options.output, `${stems[at]}.png`);
    await writePicture(subjectOf(project, shot, options), withScreenSize(shot, { ...options, output }));
    printResult(shownPath(output));
  }
}

function subjectOf({ assets }: Project, shot: Shot, { time = 0 }: RenderOptions): Subject {
  return {
    assets,
    startSeconds: time,
    endSeconds: shot.scenario?.duration,
    draw: (seconds) => shot.draw(seconds),
  };
}

function explainIfEmpty(project: Project, shot: Shot, { time = 0 }: RenderOptions): void {
  if (shot.draw(time).some((list) => list.itemCount > 0)) return;
  for (const display of shot.displays) {
    printNote(
      `${shortName(display, project.displays)} is empty. ${explainEmpty(display, shot.situationAt(time))}`,
    );
  }
}
