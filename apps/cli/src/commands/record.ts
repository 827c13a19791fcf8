import { counted, decodeText, InputError } from '@boresight/base';
import { SCENARIO_VERSION } from '@boresight/display';
import { RECORDER_SCRIPT, readRecording } from '@boresight/scripts';
import { absolutePath, nodeFileSystem, realPath, writeNamedFile } from '@boresight/workspace/node';
import type { Command } from 'commander';
import { numberBetween } from '../options/parsers.ts';
import { printFaults } from '../terminal/diagnostics.ts';
import { printNote } from '../terminal/output.ts';

interface RecordOptions {
  readonly output: string;
  readonly take?: number;
}

const LARGEST_LOG_BYTES = 256 * 2 ** 20;

export function addRecordCommand(program: Command): void {
  program
    .command('record')
    .description("write a recorder to run in the game, or turn its lines in the game's log into a scenario")
    .argument('[log]', 'an .rpt file; without one, the recorder is written')
    .requiredOption('-o, --output <file>', "the recorder's .sqf, or the scenario's .json")
    .option('--take <n>', 'which recording in the log, from 1 (default: the last)', numberBetween(1, 1e6))
    .action((log: string | undefined, options: RecordOptions) =>
      log === undefined ? writeRecorder(options) : importLog(log, options),
    );
}

function writeRecorder({ output }: RecordOptions): void {
  writeNamedFile(output, RECORDER_SCRIPT);
  printNote('Paste it into the debug console, in the seat. It has not been tried in the game.');
}

function importLog(path: string, { output, take }: RecordOptions): void {
  const file = absolutePath(path);
  if (realPath(absolutePath(output)) === realPath(file))
    throw new InputError('The output would replace the log', { help: 'End its name in .json.' });
  if ((nodeFileSystem.status(file)?.sizeBytes ?? 0) > LARGEST_LOG_BYTES)
    throw new InputError(`${path} exceeds the limit of 256 MiB`, { help: 'Restart the game for a new log.' });
  const bytes = nodeFileSystem.read(file);
  if (!bytes) throw new InputError(`${path} is missing, or cannot be read`);
  const { text } = decodeText(bytes);
  const { set, step, keyframes, takes, faults } = readRecording(file, text, take);
  // A keyframe to a line keeps a long flight readable.
  const head = JSON.stringify({ version: SCENARIO_VERSION, set, step }).slice(0, -1);
  writeNamedFile(
    output,
    `${head},"keyframes":[\n${keyframes.map((keyframe) => JSON.stringify(keyframe)).join(',\n')}\n]}\n`,
  );
  printFaults(faults, () => text);
  printNote(
    `Recording ${take ?? takes} of ${takes}: ${counted(keyframes.length, 'sample')} over ${keyframes.at(-1)!.time} s.`,
  );
}
