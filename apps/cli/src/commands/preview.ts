import { existsSync, statSync } from 'node:fs';
import { InputError, suggest } from '@boresight/base';
import { absolutePath } from '@boresight/workspace/node';
import { PANEL_KEY_VARIABLE } from '@boresight/workspace/panel-protocol';
import type { ServerInfo } from '@boresight/workspace/server-protocol';
import { type Command, InvalidArgumentError } from 'commander';
import { bundled } from '../bundled.ts';
import {
  loadOptions,
  PATH_HELP,
  type ProjectOptions,
  withProjectOptions,
} from '../options/project-options.ts';
import { type ScriptOptions, scriptChoice, withScriptOptions } from '../options/script-options.ts';
import type { WebApp } from '../server/app-files.ts';
import { printNote, printRemark, printResult, remarkColors, shownPath } from '../terminal/output.ts';

interface PreviewOptions extends ProjectOptions, ScriptOptions {
  readonly vehicle?: string;
  readonly seat?: string;
  readonly port?: number;
  readonly open: boolean;
  readonly restricted?: boolean;
}

/** What comes with Boresight. `npm run dev` takes it from the source, and not from the build. */
interface OwnFiles {
  readonly examples: string;
  openApp(): Promise<WebApp>;
}

const BUILT: OwnFiles = {
  examples: bundled('fixtures'),
  openApp: async () => (await import('../server/app-files.ts')).appFiles(bundled('app')),
};

const HIGHEST_PORT = 65_535;

export function addPreviewCommand(program: Command, own = BUILT): void {
  const command = program
    .command('preview', { isDefault: true })
    .description('show the displays in a browser, and redraw on save (the default command)')
    .argument('[path]', `${PATH_HELP} (default: the examples)`)
    .option(
      '--port <n>',
      'the port to listen on; 0 takes any (default: the first free one from 4773)',
      parsePort,
    )
    .option('--no-open', 'do not open a browser')
    .option('--vehicle <class>', "the vehicle that the player is in (default: the display's)")
    .option('--seat <name>', "driver, gunner, commander or a turret's class, to open on")
    .option('--restricted', 'for a mod that you do not trust: run no scripts, and write nothing')
    .action((path: string | undefined, options: PreviewOptions) => preview(path, options, own));
  withProjectOptions(withScriptOptions(command));
  program.hook('preSubcommand', refuseMistypedCommand);
}

async function preview(path: string | undefined, options: PreviewOptions, own: OwnFiles): Promise<void> {
  const { startServer } = await import('../server/server.ts');
  const { url, ownerUrl, ticketUrl } = await startServer({
    path: absolutePath(path ?? own.examples),
    options: loadOptions({ ...options, cache: false }),
    usesCache: options.cache && !options.restricted,
    isRestricted: options.restricted,
    choice: choiceOf(options),
    panelKey: process.env[PANEL_KEY_VARIABLE],
    isExamples: path === undefined,
    app: await own.openApp(),
    port: options.port,
  });
  // An editor that started this may end without stopping it.
  if (process.connected) process.once('disconnect', () => process.exit());
  const subject = path === undefined ? 'the examples' : shownPath(absolutePath(path));
  printResult(url);
  printRemark(remarkColors.dim(`Showing ${subject} at that address. Ctrl+C stops the preview.`));
  printRemark(remarkColors.dim(`To choose another folder on the page, use ${ownerUrl}`));
  if (options.open) await openBrowser(ticketUrl);
}

function choiceOf(options: PreviewOptions): ServerInfo['choice'] {
  const { vehicle, seat, restricted } = options;
  const { scripts, setups = [], holds = {} } = scriptChoice(options);
  if (restricted && (scripts ?? setups.length + Object.keys(holds).length > 0))
    throw new InputError('--restricted runs no scripts', {
      help: 'Leave out --scripts, --setup and --hold.',
    });
  const missing = setups.find((name) => !statSync(absolutePath(name), { throwIfNoEntry: false })?.isFile());
  if (missing !== undefined) throw new InputError(`There is no set-up file "${missing}"`);
  return { vehicle, seat, scripts, holds, setups: setups.map((name) => absolutePath(name)) };
}

async function openBrowser(url: string): Promise<void> {
  const { default: open } = await import('open');
  const explain = (): void => printNote('No browser could be started. Open the address yourself.');
  await open(url).then((browser) => browser.on('error', explain), explain);
}

/** A first word that is no command goes to the default one, which would complain of the wrong thing. */
function refuseMistypedCommand(program: Command): void {
  const [word] = program.args;
  const names = program.commands.map((command) => command.name());
  if (
    word === undefined ||
    !/^\w[\w-]*$/.test(word) ||
    names.includes(word) ||
    existsSync(absolutePath(word))
  )
    return;
  const near = suggest(word, names);
  throw new InputError(`"${word}" is neither a command nor a file or folder`, {
    help: near ? `Did you mean "boresight ${near}"?` : `The commands are ${names.join(', ')}.`,
  });
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number from 0 to ${HIGHEST_PORT}.`);
}
