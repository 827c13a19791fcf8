import type { DisplayKind } from '@boresight/engine';
import { ClipboardPaste, FileCode, FolderOpen } from 'lucide';
import type { JSX } from 'preact';
import { KIND_LABELS, ownersOf } from '../finder/entries.ts';
import { showDisplays } from '../finder/pages.ts';
import { Thumbnail } from '../finder/thumbnail.tsx';
import { displays } from '../project/project.ts';
import { Icon } from '../ui/icon.tsx';
import { askForFiles, askForFolder, askForText } from './open-actions.tsx';
import './start.css';

const THUMBNAIL_SIDE = 480;

function captionOf(owner: string, label: string, kind: DisplayKind): string {
  if (kind === 'title' || kind === 'dialog') return label;
  return owner.includes(label.split(' ')[0]!) ? owner : `${owner} ${label}`;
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
        <p class="muted">
          To redraw whenever you save, run <kbd>boresight path/to/mod</kbd>
        </p>
        <h2 class="heading">Examples</h2>
        <ul class="gallery">
          {ownersOf(displays.value).flatMap((owner) =>
            owner.surfaces.map(({ label, kind, names }) => (
              <li key={names[0]}>
                <button type="button" onClick={() => showDisplays(names)}>
                  <Thumbnail displays={names} side={THUMBNAIL_SIDE} />
                  <strong class="clipped">{captionOf(owner.label, label, kind)}</strong>
                  <span class="muted">{KIND_LABELS[kind]}</span>
                </button>
              </li>
            )),
          )}
        </ul>
      </div>
    </main>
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
    </div>
  );
}
