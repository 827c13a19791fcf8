import { InputError, suggest } from '@boresight/base';
import { type Display, type ElementNode, formatProfile, profileToTrace } from '@boresight/display';
import { type Capture, nameEndsWith, Profiler, resolveShot } from '@boresight/project';
import { dryTracer } from '@boresight/renderer';
import type { Command } from 'commander';
import { numberBetween } from '../options/parsers.ts';
import {
  openProject,
  PATH_HELP,
  type ProjectOptions,
  withProjectOptions,
} from '../options/project-options.ts';
import {
  chooseDisplays,
  filesOfFlags,
  type ShotOptions,
  shotRequest,
  withShotOptions,
} from '../options/shot-options.ts';
import { printable, printNote, printResult } from '../terminal/output.ts';
import { printProjectFaults } from '../terminal/project-faults.ts';
import { writeOutput } from '../write-picture.ts';

interface ProfileOptions extends ProjectOptions, ShotOptions {
  readonly threshold?: number;
  readonly scope: string;
  readonly trace?: string;
  readonly json?: boolean;
}

const FRAMING = { width: 1024, height: 1024 };
const OWN_SCOPES = ['total', 'sources', 'bones', 'layout', 'draw'];
/** Without a scenario, time still makes things blink. */
const IDLE_SEARCH_SECONDS = 10;

export function addProfileCommand(program: Command): void {
  const command = program
    .command('profile')
    .description("show where a frame's time goes, and count what costs time in the game")
    .argument('<path>', PATH_HELP)
    .option(
      '--threshold <ms>',
      'capture the first frame in which the scope takes longer',
      numberBetween(0, 1e6),
    )
    .option('--scope <name>', `what --threshold watches: a group, or ${OWN_SCOPES.join(', ')}`, 'total')
    .option('--trace <file>', 'also write a trace that Perfetto opens')
    .option('--json', 'print JSON')
    .action(profile);
  withProjectOptions(withShotOptions(command));
}

function profile(path: string, options: ProfileOptions): void {
  const request = shotRequest(options);
  const project = openProject(path, options);
  const displays = chooseDisplays(project, options);
  const { shot } = resolveShot(project, request, { files: filesOfFlags(), displays });
  checkScope(options.scope, shot.displays);
  const tracer = dryTracer();
  const profiler = new Profiler(
    shot,
    () => performance.now(),
    (lists) => tracer.trace(lists, project.assets, FRAMING),
  );

  const { scope, threshold: thresholdMilliseconds, time = 0 } = options;
  const durationSeconds = shot.scenario?.duration || IDLE_SEARCH_SECONDS;
  const capture =
    thresholdMilliseconds === undefined
      ? profiler.capture(time)
      : profiler.firstSlowFrame({ scope, thresholdMilliseconds, durationSeconds });
  if (capture) report(capture, options);
  else printNote(`In ${durationSeconds} s of frames, ${scope} never took over ${thresholdMilliseconds} ms.`);
  for (const guess of shot.guesses) printNote(guess);
  printProjectFaults(project, shot.displays);
}

function report(capture: Capture, { json, trace }: ProfileOptions): void {
  if (trace) writeOutput(trace, profileToTrace(capture.profile));
  const table = formatProfile(capture.profile).trimEnd().split('\n').map(printable).join('\n');
  printResult(
    json ? JSON.stringify(capture) : `The frame at ${capture.timeSeconds.toFixed(3)} s\n\n${table}`,
  );
}

function checkScope(scope: string, displays: readonly Display[]): void {
  const groupsIn = ({ path, children }: ElementNode): string[] =>
    children.length > 0 ? [path, ...children.flatMap(groupsIn)] : [];
  const groups = displays.flatMap((display) => display.elements().flatMap(groupsIn));
  if (OWN_SCOPES.includes(scope) || groups.some((group) => nameEndsWith(group, scope))) return;
  const near = suggest(scope, [...OWN_SCOPES, ...groups.flatMap((group) => group.split('/'))]);
  throw new InputError(`There is no scope "${scope}"`, {
    help: near ? `Did you mean "${near}"?` : `Name a group, or one of ${OWN_SCOPES.join(', ')}.`,
  });
}
