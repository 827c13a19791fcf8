import { baseName } from '@boresight/workspace';
import { ClipboardPaste, FileCode, FolderOpen, History, Plane } from 'lucide';
import type { JSX } from 'preact';
import { showSurface } from '../finder/pages.ts';
import { KIND_LABELS, placeLabel } from '../finder/places.ts';
import { Thumbnail } from '../finder/thumbnail.tsx';
import { NewButton } from '../new-project/new-actions.tsx';
import { openOnDisk } from '../project/opening.ts';
import { surfaces } from '../project/project.ts';
import { mayChooseFolders, recentFolders } from '../remote/disk-folders.ts';
import { changeView } from '../state/view.ts';
import { Icon } from '../ui/icon.tsx';
import type { SurfaceSummary } from '../worker/protocol.ts';
import { askForFiles, askForFolder, askForText } from './open-actions.tsx';
import './start.css';

const THUMBNAIL_SIDE = 480;
/** The example that has a model. */
const HUD_WITH_COCKPIT = 'CfgVehicles/Jet/MFD/HUD';

function captionOf(surface: SurfaceSummary): string {
  const { label, kind } = surface;
  if (kind === 'title' || kind === 'dialog') return label;
  const place = placeLabel(surface);
  return place.includes(label) ? place : `${place} ${label}`;
}

/** The ways to open something, and the gallery of examples. */
export function StartScreen(): JSX.Element {
  return (
    <main class="scroll">
      <div class="start">
        <h1>See your HUD without starting the game</h1>
        <p class="muted">
          Drop a mod's folder, an @mod folder, a .pbo or a config anywhere on this page. Nothing is uploaded.
        </p>
        <OpenButtons />
        {mayChooseFolders.value ? (
          <RecentFolders />
        ) : (
          <p class="muted">
            To redraw whenever you save, run <kbd>boresight path/to/mod</kbd>
          </p>
        )}
        <h2 class="heading">Examples</h2>
        <CockpitButton />
        <ul class="gallery">
          {surfaces.value.map((surface) => (
            <li key={surface.name}>
              <button type="button" onClick={() => showSurface(surface)}>
                <Thumbnail displays={surface.displays} side={THUMBNAIL_SIDE} />
                <strong class="clipped">{captionOf(surface)}</strong>
                <span class="muted">{KIND_LABELS[surface.kind]}</span>
              </button>
            </li>
          ))}
        </ul>
      </div>
    </main>
  );
}

function CockpitButton(): JSX.Element | null {
  const surface = surfaces.value.find(({ name }) => name === HUD_WITH_COCKPIT)?.name;
  if (!surface) return null;
  return (
    <p>
      <button
        type="button"
        class="button"
        onClick={() => changeView({ surface, displays: [], isCockpit: true })}
      >
        <Icon of={Plane} />
        Sit in the cockpit
      </button>
    </p>
  );
}

function RecentFolders(): JSX.Element {
  return (
    <>
      <p class="muted">A folder that you open with the button is redrawn whenever you save.</p>
      <nav class="row" aria-label="Recent folders">
        {recentFolders.value.map((path) => (
          <button key={path} type="button" class="button quiet" title={path} onClick={() => openOnDisk(path)}>
            <Icon of={History} />
            {baseName(path) || path}
          </button>
        ))}
      </nav>
    </>
  );
}

export function OpenButtons(): JSX.Element {
  return (
    <div class="row open-buttons">
      <button type="button" class="button primary" onClick={askForFolder}>
        <Icon of={FolderOpen} />
        Open a folder
      </button>
      <button type="button" class="button" onClick={askForFiles}>
        <Icon of={FileCode} />
        Open files
      </button>
      <button type="button" class="button" onClick={askForText}>
        <Icon of={ClipboardPaste} />
        Paste a config
      </button>
      <NewButton />
    </div>
  );
}
