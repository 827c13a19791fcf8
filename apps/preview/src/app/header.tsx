import { counted } from '@boresight/base';
import {
  ClipboardPaste,
  FileCode,
  FolderOpen,
  Keyboard,
  LayoutGrid,
  PanelLeft,
  PanelRight,
  Radio,
  Save,
} from 'lucide';
import type { JSX } from 'preact';
import { saveAll, unsavedFiles } from '../code/documents.ts';
import { placeLabel } from '../finder/places.ts';
import { docks, toggleDock } from '../layout/docks.ts';
import logo from '../logo.svg';
import { DownloadButton, NewButton } from '../new-project/new-actions.tsx';
import { isInPanel } from '../panel/host.ts';
import { isConnected, openGallery, openServed, served } from '../project/opening.ts';
import { opened, shownPath } from '../project/project.ts';
import { askForFiles, askForFolder, askForText } from '../start/open-actions.tsx';
import { lastName, shownDisplays, shownSurface } from '../state/shown.ts';
import { Icon, IconButton } from '../ui/icon.tsx';
import { MenuItem, Popover } from '../ui/popover.tsx';
import { showHelp } from './shortcuts.tsx';
import { WORKSPACES, workspace, workspaceTitle } from './workspaces.ts';

export function Header(): JSX.Element {
  return (
    <header class="bar header">
      <span class="brand">
        <img src={logo} alt="" width={20} height={20} />
        Boresight
      </span>
      <WorkspaceTabs />
      <Whereabouts />
      {!isInPanel && <SaveButton />}
      <Connection />
      <DownloadButton />
      {!isInPanel && <NewButton isQuiet />}
      {!isInPanel && <OpenMenu />}
      {shownDisplays.value.length > 0 && (
        <>
          <span class="divider" />
          <IconButton
            icon={PanelLeft}
            label="Show or hide the left panel"
            onClick={() => toggleDock(docks.left)}
          />
          <IconButton
            icon={PanelRight}
            label="Show or hide the right panel"
            onClick={() => toggleDock(docks.right)}
          />
          <IconButton icon={Keyboard} label="Mouse and keyboard" shortcut="?" onClick={showHelp} />
        </>
      )}
    </header>
  );
}

function WorkspaceTabs(): JSX.Element {
  return (
    <nav class="row" aria-label="Workspaces">
      {WORKSPACES.map(({ title }) => (
        <button
          key={title}
          type="button"
          class="button quiet"
          aria-pressed={title === workspace.value.title}
          onClick={() => (workspaceTitle.value = title)}
        >
          {title}
        </button>
      ))}
    </nav>
  );
}

function Whereabouts(): JSX.Element {
  const [first, ...others] = shownDisplays.value;
  return (
    <span class="clipped spacer whereabouts" title={opened.value?.server?.path}>
      {first && (
        <>
          {opened.value?.name} › {placeLabel(shownSurface.value!)} ›{' '}
          <strong>
            {lastName(first.name)}
            {others.length > 0 && ` + ${others.length}`}
          </strong>
        </>
      )}
    </span>
  );
}

function SaveButton(): JSX.Element | null {
  const files = unsavedFiles.value;
  if (files.length === 0) return null;
  return (
    <button type="button" class="button primary" title={files.map(shownPath).join('\n')} onClick={saveAll}>
      <Icon of={Save} />
      Save {counted(files.length, 'file')}
    </button>
  );
}

function Connection(): JSX.Element | null {
  if (!opened.value?.server || opened.value.isExamples) return null;
  if (isInPanel && isConnected.value) return null;
  return (
    <span class={isConnected.value ? 'connection' : 'connection is-error'} role="status">
      {isConnected.value ? 'Watching for saves' : 'Not connected: start boresight again'}
    </span>
  );
}

function OpenMenu(): JSX.Element {
  const home = served.value;
  return (
    <Popover icon={FolderOpen} label="Open">
      <MenuItem icon={FolderOpen} label="A folder…" onChoose={askForFolder} />
      <MenuItem icon={FileCode} label="Config files or a .pbo…" onChoose={askForFiles} />
      <MenuItem icon={ClipboardPaste} label="Pasted text…" onChoose={askForText} />
      <hr />
      <MenuItem icon={LayoutGrid} label="The examples" onChoose={openGallery} />
      {home && !home.isExamples && home !== opened.value && (
        <MenuItem icon={Radio} label={`Back to ${home.name}`} onChoose={openServed} />
      )}
    </Popover>
  );
}
