import { counted, decodeText, InputError } from '@boresight/base';
import type { SvgOptions } from '@boresight/language/svg';
import { absolutePath, nodeFileSystem, writeNamedFile } from '@boresight/workspace/node';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { numberBetween } from '../options/parsers.ts';
import { formatDiagnostic } from '../terminal/diagnostics.ts';
import { printable, printNote, printRemark, printResult, remarkColors } from '../terminal/output.ts';

interface ImportOptions extends SvgOptions {
  readonly output: string;
}

const FURTHEST = 1000;

export function addImportCommand(program: Command): void {
  const colors = new Option(
    '--colors <whose>',
    "the drawing's own, or the display's (default: its own, if it has several)",
  );
  program
    .command('import')
    .description('turn an SVG into classes to #include inside a class Draw')
    .argument('<file>', 'an .svg, as Inkscape, Illustrator or Figma saves it')
    .requiredOption('-o, --output <file>', 'the .hpp to write, or - to print it')
    .option(
      '--box <x,y,w,h>',
      'what the viewBox is fitted to (default: 0,0,1,1, the whole display)',
      parseBox,
    )
    .option('--bone <name>', 'hang it on this bone, and measure the box from there', parseBone)
    .option(
      '--tolerance <heights>',
      'how far a line may stray from the drawing (default: 0.001)',
      numberBetween(0, 1),
    )
    .option('--aspect <ratio>', "the display's width over its height (default: 1)", numberBetween(0.05, 20))
    .addOption(colors.choices(['own', 'display']))
    .action(importFile);
}

async function importFile(path: string, options: ImportOptions): Promise<void> {
  const { importSvg, printFragment } = await import('@boresight/language/svg');
  const file = absolutePath(path);
  const bytes = nodeFileSystem.read(file);
  if (!bytes) throw new InputError(`${file} is missing, or cannot be read`);
  if (options.output !== '-' && absolutePath(options.output) === file)
    throw new InputError('The output would replace the drawing', { help: 'End its name in .hpp.' });

  const { text } = decodeText(bytes);
  const imported = importSvg(file, text, options);
  for (const skipped of imported.skipped) printRemark(formatDiagnostic(skipped, () => text, remarkColors));
  if (imported.colors === 'display' && !options.colors)
    printNote("It is in one colour, so it takes the display's. To keep that colour, add --colors own.");

  const points = counted(imported.pointCount, 'point');
  if (options.output === '-') {
    printResult(printFragment(imported).trimEnd());
    return printRemark(`It has ${points}.`);
  }
  writeNamedFile(options.output, printFragment(imported));
  printResult(`Wrote ${printable(options.output)}: class ${imported.group.name}, with ${points}.`);
}

function parseBox(text: string): SvgOptions['box'] {
  const numbers = text.split(',').map((part) => (part.trim() === '' ? Number.NaN : Number(part)));
  const [x = 0, y = 0, width = 0, height = 0] = numbers;
  const isBox =
    numbers.length === 4 && numbers.every((one) => Math.abs(one) <= FURTHEST) && width > 0 && height > 0;
  if (isBox) return [x, y, width, height];
  throw new InvalidArgumentError('It must be a left, a top, a width and a height, such as 0.4,0.4,0.2,0.2.');
}

function parseBone(text: string): string {
  if (/^\w+$/.test(text)) return text;
  throw new InvalidArgumentError("It must be a class's name: letters, digits and _.");
}
