import { type FileSystem, surveyProject } from '@boresight/workspace';
import { absolutePath, nodeFileSystem, RunMemory, writeNamedFile } from '@boresight/workspace/node';
import { buildHash } from './build-hash.ts';
import { loadOptions, type ProjectOptions } from './options/project-options.ts';
import { printRemark, printResult, remarkColors, resultColors } from './terminal/output.ts';
import { type Output, withTranscript } from './terminal/transcript.ts';

/** An `Output` that survives JSON. */
type KeptOutput =
  | Exclude<Output, { kind: 'file' }>
  | { readonly kind: 'file'; readonly path: string; readonly base64: string };

const MOST_KEPT_BYTES = 8 * 2 ** 20;

/** The command's reads must all go through these. */
export interface Inputs {
  readonly fileSystem: FileSystem;
  /** To be called on reading what may not be the same twice, such as a pipe. */
  markUnrepeatable(): void;
}

/**
 * Runs a command, unless it last ran with the same options and every file that it read is as it was.
 * Then it only prints and writes the same again. One run is kept for each project and output.
 */
export async function repeatFromCache(
  path: string,
  options: ProjectOptions & { readonly output: string },
  command: (inputs: Inputs) => Promise<void>,
): Promise<void> {
  const { cache, ...load } = loadOptions(options);
  if (!cache) return command({ fileSystem: nodeFileSystem, markUnrepeatable() {} });
  const survey = surveyProject(nodeFileSystem, absolutePath(path), { ...load, cache });
  const colors = [resultColors, remarkColors].map(({ isColorSupported }) => isColorSupported);
  const memory = new RunMemory<KeptOutput[]>(nodeFileSystem, survey.readablePaths, {
    cache,
    build: buildHash(),
    key: `output ${JSON.stringify([absolutePath(path), absolutePath(options.output)])}`,
    conditions: JSON.stringify([process.cwd(), path, options, load, survey, colors]),
  });
  const kept = memory.recall();
  if (kept) return kept.forEach(repeat);

  let outputs: Output[] | undefined = [];
  let bytes = 0;
  const markUnrepeatable = (): void => {
    outputs = undefined;
  };
  const note = (output: Output): void => {
    bytes += (output.kind === 'file' ? output.content : output.text).length;
    if (bytes > MOST_KEPT_BYTES) markUnrepeatable();
    outputs?.push(output);
  };
  await withTranscript(note, () => command({ fileSystem: memory.fileSystem, markUnrepeatable }));
  if (outputs && !process.exitCode) memory.keep(outputs.map(toKeep));
}

const toKeep = (output: Output): KeptOutput =>
  output.kind === 'file'
    ? { kind: 'file', path: output.path, base64: Buffer.from(output.content).toString('base64') }
    : output;

function repeat(output: KeptOutput): void {
  if (output.kind === 'file') writeNamedFile(output.path, Buffer.from(output.base64, 'base64'));
  else if (output.kind === 'result') printResult(output.text);
  else printRemark(output.text);
}
