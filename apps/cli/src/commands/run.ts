import type { Diagnostic } from '@boresight/base';
import type { State } from '@boresight/display';
import { scriptFindings } from '@boresight/lint';
import {
  chosenDisplays,
  namedDisplays,
  type Project,
  resolveShot,
  suitsUsualVehicle,
} from '@boresight/project';
import type { Command } from 'commander';
import { diagnosticJson } from '../check/json.ts';
import { EXIT_FINDINGS } from '../exit-code.ts';
import {
  openProject,
  PATH_HELP,
  type ProjectOptions,
  withProjectOptions,
} from '../options/project-options.ts';
import { filesOfFlags, type ShotOptions, shotRequest, withShotOptions } from '../options/shot-options.ts';
import { printable, printNote, printResult } from '../terminal/output.ts';
import { printLoadingFaults, printScriptFindings } from '../terminal/project-faults.ts';

interface RunOptions extends ProjectOptions, ShotOptions {
  readonly eval?: string;
  readonly json?: boolean;
}

interface Outcome {
  readonly state: State;
  readonly open: readonly string[];
  readonly result: string | null;
  readonly guesses: readonly Diagnostic[];
  readonly faults: readonly Diagnostic[];
  readonly log: readonly string[];
}

const JSON_VERSION = 1;

export function addRunCommand(program: Command): void {
  const command = program
    .command('run')
    .description("boot the mod's scripts, and report what they wrote, guessed and logged")
    .argument('<path>', PATH_HELP)
    .option('--eval <code>', 'SQF to evaluate at the end, whose value is printed')
    .option('--json', 'print JSON')
    .action(run);
  withProjectOptions(withShotOptions(command));
}

function run(path: string, options: RunOptions): void {
  const request = { ...shotRequest(options), scripts: true };
  const project = openProject(path, options);
  try {
    const { shot } = resolveShot(project, request, {
      files: filesOfFlags(),
      displays: displaysFor(project, request),
    });
    const scripts = shot.run!;
    const { time = 0 } = options;
    scripts.advanceTo(time);
    const result = options.eval === undefined ? null : scripts.evaluate(options.eval);
    const outcome: Outcome = {
      state: scripts.stateAt(time),
      open: scripts.open,
      result,
      guesses: scriptFindings(project, scripts.guesses),
      faults: scriptFindings(project, scripts.faults),
      log: scripts.log.map(({ text }) => text),
    };
    if (options.json) printResult(jsonOf(outcome));
    else printOutcome(project, outcome);
    for (const guess of shot.guesses) printNote(guess);
    if ([...outcome.faults, ...outcome.guesses].some(({ severity }) => severity === 'error'))
      process.exitCode = EXIT_FINDINGS;
  } finally {
    printLoadingFaults(project);
  }
}

/** They only say which vehicle the player is in. An overlay that is named is opened, too. */
function displaysFor(project: Project, request: ReturnType<typeof shotRequest>): Project['displays'] {
  const named = namedDisplays(project, request);
  const hasVehicle =
    request.vehicle !== undefined ||
    (project.workspace.settings.scripts.vehicle !== undefined && suitsUsualVehicle(project, []));
  if (named.length > 0 || hasVehicle || project.displays.length === 0) return named;
  return chosenDisplays(project, request).filter(({ kind }) => kind === 'mfd' || kind === 'helmet');
}

const jsonOf = (outcome: Outcome): string =>
  JSON.stringify(
    {
      version: JSON_VERSION,
      ...outcome,
      guesses: outcome.guesses.map(diagnosticJson),
      faults: outcome.faults.map(diagnosticJson),
    },
    undefined,
    2,
  );

function printOutcome(project: Project, { state, open, result, guesses, faults, log }: Outcome): void {
  const inOrder = Object.entries(state).sort(([one], [other]) =>
    one.localeCompare(other, 'en', { numeric: true }),
  );
  const ofControls = inOrder.filter(([key]) => key.includes('.'));
  const lines = [
    ...inOrder
      .filter((entry) => !ofControls.includes(entry))
      .map(([key, value]) => `${key} = ${JSON.stringify(value)}`),
    ...(open.length > 0 ? [`Open: ${open.join(', ')}. --json lists what was set on their controls.`] : []),
    ...log.map((text) => `Log: ${text}`),
    ...(result === null ? [] : [`Result: ${result}`]),
  ];
  printResult(
    lines.length > 0 ? lines.map(printable).join('\n') : 'The scripts wrote nothing that a display shows.',
  );
  printScriptFindings(project, [...faults, ...guesses]);
}
