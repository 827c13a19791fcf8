import { useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
import { opened } from '../project/project.ts';
import { DropZone } from '../start/drop-zone.tsx';
import { lastName, shownNames } from '../state/shown.ts';
import { DialogHost } from '../ui/dialog.tsx';
import { Toasts } from '../ui/toasts.tsx';
import { Header } from './header.tsx';
import { workspace } from './workspaces.ts';
import './app.css';

export function App(): JSX.Element {
  useSignalEffect(() => {
    const [display] = shownNames.value;
    document.title = display ? `${lastName(display)} · ${opened.value?.name} · Boresight` : 'Boresight';
  });

  const { Content } = workspace.value;
  return (
    <>
      <Header />
      <Content />
      <DropZone />
      <DialogHost />
      <Toasts />
    </>
  );
}
