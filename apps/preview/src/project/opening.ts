import { baseName } from '@boresight/workspace';
import { effect, signal } from '@preact/signals';
import { isInPanel } from '../panel/host.ts';
import { checkKey, serveFolder } from '../remote/disk-folders.ts';
import { connectToServer, type Server } from '../remote/server.ts';
import { namedInView } from '../state/shown.ts';
import { stored } from '../state/stored.ts';
import { changeView } from '../state/view.ts';
import { INITIAL_VIEW } from '../state/view-state.ts';
import { notify } from '../ui/toasts.tsx';
import { projectOfFiles } from './dropped-files.ts';
import { filesChanged, type Opened, opened, openProject } from './project.ts';

export const isConnected = signal(true);
/** What the command was started on, if this page came from it. */
export const served = signal<Opened | undefined>(undefined);

/** Kept for this tab, so that reloading the page does not lose it. */
export const pastedText = stored<string>('pasted', '', 'sessionStorage');
/** The same for an addon that was started in the browser: its template, a space and its name. Its edits are drafts. */
const started = stored<string>('started', '', 'sessionStorage');

export async function openAtStart(): Promise<void> {
  const server = await connectToServer();
  if (server) {
    served.value = projectOfServer(server);
    await checkKey();
  }
  if (pastedText.peek()) await openProject(projectOfText(pastedText.peek()));
  else await openProject((await projectOfTemplate(started.peek())) ?? served.peek() ?? (await examples()));
  if (server && isInPanel) (await import('../panel/follow-editor.ts')).followEditor(server);
}

function projectOfServer(server: Server): Opened {
  const { path, options, usesCache, isExamples, isRestricted, choice } = server;
  const name = isExamples ? 'Examples' : baseName(path);
  server.onConnectionChange((connected) => (isConnected.value = connected));
  effect(() => (opened.value?.server === server ? server.onChange(filesChanged) : undefined));
  return {
    name,
    isExamples,
    server,
    source: { kind: 'server', path, options, usesCache, isRestricted, choice, pageUrl: location.href },
  };
}

const projectOfText = (text: string): Opened => ({
  ...projectOfFiles([['/pasted.hpp', new Blob([text])]]),
  name: 'Pasted config',
});

async function projectOfTemplate(words: string): Promise<Opened | undefined> {
  const [, template, name] = /^(\S+) (.+)/.exec(words) ?? [];
  if (!template || !name) return undefined;
  return (await import('../new-project/in-browser.ts')).projectInBrowser(template, name);
}

const examples = async (): Promise<Opened> => (await import('./examples.ts')).examples;

export async function openFiles(files: Parameters<typeof projectOfFiles>[0]): Promise<void> {
  if (files.length === 0) return notify('There are no files in that folder.');
  await switchTo(projectOfFiles(files));
}

export const openText = (text: string): Promise<void> => switchTo(projectOfText(text), text);

export async function openNew(template: string, name: string): Promise<void> {
  const words = `${template} ${name}`;
  await switchTo((await projectOfTemplate(words))!);
  started.value = words;
}

/** The page starts afresh, as it does when the command is run on that folder. */
export async function openOnDisk(folder: string): Promise<void> {
  await serveFolder(folder);
  pastedText.value = '';
  started.value = '';
  location.assign(location.pathname);
}

export const openServed = (): Promise<void> => switchTo(served.peek()!);

export async function openGallery(): Promise<void> {
  if (!opened.peek()?.isExamples)
    await switchTo(served.peek()?.isExamples ? served.peek()! : await examples());
  changeView(INITIAL_VIEW);
}

/** The view is kept if its displays are there, as they are when the same folder is dropped again. */
async function switchTo(project: Opened, text = ''): Promise<void> {
  pastedText.value = text;
  started.value = '';
  await openProject(project);
  if (namedInView.peek().length === 0) changeView(INITIAL_VIEW);
}
