import { baseName, parentPath } from '@boresight/workspace';
import type { FolderListing } from '@boresight/workspace/server-protocol';
import { useSignal } from '@preact/signals';
import { ArrowUp, Folder, HardDrive, History, House, Package } from 'lucide';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { openOnDisk } from '../project/opening.ts';
import { listFolder, recentFolders } from '../remote/disk-folders.ts';
import { Icon, IconButton } from '../ui/icon.tsx';
import { messageOf } from '../ui/toasts.tsx';
import './folder-chooser.css';

const byName = new Intl.Collator(undefined, { numeric: true });

/** Browsers never tell a page where a folder lies, so the server lists the disk for it. */
export function FolderChooser(): JSX.Element {
  const listing = useSignal<FolderListing | undefined>(undefined);
  const typed = useSignal('');
  const fault = useSignal('');
  const latestVisit = useRef(0);

  async function visit(path: string): Promise<FolderListing> {
    const number = ++latestVisit.current;
    const typedBefore = typed.value;
    const found = await listFolder(path);
    if (number !== latestVisit.current) return found;
    listing.value = found;
    fault.value = '';
    if (typed.value === typedBefore) typed.value = found.path;
    return found;
  }

  function explain(error: unknown): void {
    fault.value = messageOf(error);
  }

  function goTo(path: string): void {
    typed.value = path;
    visit(path).catch(explain);
  }

  function open(event: Event): void {
    event.preventDefault();
    visit(typed.value)
      .then(({ path }) => openOnDisk(path))
      .catch(explain);
  }

  function typeKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    goTo(typed.value);
  }

  useEffect(() => {
    const [last] = recentFolders.value;
    visit(last ? parentPath(last) : '').catch(() => goTo(''));
  }, []);

  const { parent, folders = [], places = [] } = listing.value ?? {};
  const row = (path: string, icon: typeof Folder, isMod = false): JSX.Element => (
    <button key={path} type="button" class="menu-item" title={path} onClick={() => goTo(path)}>
      <Icon of={icon} />
      <span class="clipped">{baseName(path) || path}</span>
      {isMod && <span class="badge">mod</span>}
    </button>
  );

  return (
    <form class="form folder-chooser" onSubmit={open}>
      <div class="row">
        <IconButton icon={ArrowUp} label="Up one folder" disabled={!parent} onClick={() => goTo(parent!)} />
        <input
          class="spacer"
          aria-label="Path"
          value={typed.value}
          spellcheck={false}
          required
          onInput={({ currentTarget }) => (typed.value = currentTarget.value)}
          onKeyDown={typeKey}
        />
      </div>
      <div class="folder-lists">
        <nav class="scroll" aria-label="Places">
          {places.map((path, index) => row(path, index === 0 ? House : HardDrive))}
          {recentFolders.value.map((path) => row(path, History))}
        </nav>
        <nav key={listing.value?.path} class="scroll" aria-label="Folders">
          {[...folders]
            .sort((one, other) => byName.compare(one.path, other.path))
            .map(({ path, looksLikeMod }) => row(path, looksLikeMod ? Package : Folder, looksLikeMod))}
          {listing.value && folders.length === 0 && <p class="empty">There are no folders in this one.</p>}
        </nav>
      </div>
      <div class="row">
        <span class={fault.value ? 'spacer is-error' : 'spacer muted'} role="status">
          {fault.value || 'Boresight will watch this folder, and save your edits in it.'}
        </span>
        <button type="submit" class="button primary">
          Open this folder
        </button>
      </div>
    </form>
  );
}
