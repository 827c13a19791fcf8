import { join } from 'node:path';
import { InputError } from '@boresight/base';
import { type Display, explainEmpty } from '@boresight/display';
import {
  fileStems,
  type Project,
  resolveShot,
  type ShotContext,
  type ShotRequest,
  type SizedShot,
  shortName,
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
  chooseDisplays,
  filesOfFlags,
  type ShotOptions,
  shotRequest,
  withShotOptions,
} from '../options/shot-options.ts';
import { type Inputs, repeatFromCache } from '../repeat-from-cache.ts';
import { SCREENS_HELP, type ScreenOptions, writeScreens } from '../screens.ts';
import { writeSheet } from '../sheet.ts';
import { printNote, printResult, shownPath } from '../terminal/output.ts';
import { printProjectFaults } from '../terminal/project-faults.ts';
import { defaultsFor, formatRequest, isAnimation, writePicture } from '../write-picture.ts';

interface RenderOptions extends ProjectOptions, ShotOptions, ScreenOptions {
  readonly all?: boolean;
}

export function addRenderCommand(program: Command): void {
  const command = program
    .command('render')
    .description('draw a surface or a display to a picture, an animation or frame JSON')
    .argument('<path>', PATH_HELP)
    .action((path: string, options: RenderOptions) =>
      repeatFromCache(path, options, (inputs) => render(path, options, inputs)),
    );
  withShotOptions(command).option(
    '--all',
    'every display: a PNG each in the folder -o, or one sheet of the surfaces if -o is a .png',
  );
  command.addOption(new Option('--screens [list]', SCREENS_HELP).conflicts('all'));
  withProjectOptions(withPictureOptions(command));
}

async function render(path: string, options: RenderOptions, inputs: Inputs): Promise<void> {
  const timeSeconds = options.time ?? (isAnimation(options.output) ? 0 : undefined);
  const request = { ...shotRequest(options), ...formatRequest(options), timeSeconds };
  if (options.view === 'cockpit') checkCockpitOptions(options);
  const project = openProject(path, options, inputs.fileSystem);
  let displays: readonly Display[] = [];
  try {
    const isNamed = options.surface !== undefined || options.display !== undefined;
    displays = options.all && !isNamed ? allDisplays(project) : chooseDisplays(project, options);
    const defaults = { ...defaultsFor(options.output), usesScreenSize: true };
    const context = { files: filesOfFlags(inputs), displays, among: displays, defaults };
    if (options.all) await renderEach(project, request, context, options);
    else if (options.screens) await writeScreens(project, request, context, options);
    else {
      const sized = resolveShot(project, request, context);
      displays = sized.shot.displays;
      await renderTogether(sized, options);
    }
  } finally {
    // Also when the display was not found, since a fault may be why.
    printProjectFaults(project, displays);
  }
}

function checkCockpitOptions({ all, screens, output }: RenderOptions): void {
  const clash = (all && '--all') || (screens && '--screens') || (/\.svg$/i.test(output) && 'an SVG');
  if (!clash) return;
  throw new InputError(`--view cockpit does not go with ${clash}`, {
    help: 'It draws one seat, to a .png, an .apng or a .gif.',
  });
}

async function renderTogether(sized: SizedShot, options: RenderOptions): Promise<void> {
  await writeShot(sized, options);
  const { guesses, cockpit } = sized.shot;
  for (const note of [...(cockpit?.view.notes ?? []), ...guesses]) printNote(note);
  explainIfEmpty(sized);
}

async function renderEach(
  project: Project,
  request: ShotRequest,
  context: ShotContext & { readonly displays: readonly Display[] },
  options: RenderOptions,
): Promise<void> {
  if (options.output === '-' || /\.(svg|json|apng|gif)$/i.test(options.output)) {
    throw new InputError('--all writes PNGs', { help: 'Give -o a folder, or a .png for one contact sheet.' });
  }
  if (/\.png$/i.test(options.output)) return writeSheet(project, request, context, options);
  const shots = context.displays.map((one) => resolveShot(project, request, { ...context, displays: [one] }));
  const stems = fileStems(context.displays.map(({ name }) => name));
  for (const [at, sized] of shots.entries()) {
    const output = join(options.output, `${stems[at]}.png`);
    await writeShot(sized, { ...options, output });
    printResult(shownPath(output));
  }
  for (const sized of shots) explainIfEmpty(sized);
}

function writeShot({ project, shot, timeSeconds, format }: SizedShot, options: RenderOptions): Promise<void> {
  const times = { startSeconds: timeSeconds, endSeconds: shot.scenario?.duration };
  return writePicture(
    {
      assets: project.assets,
      format,
      ...times,
      draw: (seconds) => shot.draw(seconds),
      sceneAt: (seconds, lists) => shot.sceneAt(seconds, lists),
    },
    options,
  );
}

function explainIfEmpty({ project, shot, timeSeconds }: SizedShot): void {
  if (shot.draw(timeSeconds).some((list) => list.itemCount > 0)) return;
  for (const display of shot.displays) {
    const reason = explainEmpty(display, shot.situationAt(timeSeconds));
    printNote(`${shortName(display, project.displays)} is empty. ${reason}`);
  }
}
