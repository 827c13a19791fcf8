import type { Place } from '@boresight/base';
import { parentPath } from '@boresight/workspace';
import { computed, useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { openDocuments } from '../code/documents.ts';
import { Editor } from '../editor/index.ts';
import { follow } from '../project/follow.ts';
import { inBackground } from '../project/turns.ts';
import { Busy } from '../ui/empty.tsx';
import { selection } from './drawing.ts';
import { EXAMPLE_FOLDER, EXAMPLE_TEXTS } from './examples.ts';
import {
  builtInLayout,
  displayNames,
  documents,
  layout,
  layoutLanguage,
  layoutWorker,
  openBuiltInDocuments,
  usesProject,
} from './layout.ts';

const problems = follow(() => {
  const names = displayNames.value;
  return layout.value.contents ? () => layoutWorker.problems(names) : undefined;
}, inBackground);

const firstDisplay = computed(() => displayNames.value[0]);

/** Opens the layout's files, and gives the place where the selection, or else its first element, is written. */
async function openLayout(display: string): Promise<Place | undefined> {
  if (usesProject.peek()) await openDocuments();
  else await openBuiltInFiles();
  const first = (await layoutWorker.elements(display))?.[0]?.children[0];
  return (await layoutWorker.origin(selection.peek()?.display ?? display, (selection.peek() ?? first)?.path))
    ?.location;
}

/** All that a built-in layout is made of, since there is no other way to reach it. */
async function openBuiltInFiles(): Promise<void> {
  const sourcesIn = (folder: string): string[] =>
    Object.keys(EXAMPLE_TEXTS).filter((file) => parentPath(file) === folder && /\.[ch]pp$/.test(file));
  const files = [`${EXAMPLE_FOLDER}/${builtInLayout.peek()}`, EXAMPLE_FOLDER].flatMap(sourcesIn);
  const opened = await openBuiltInDocuments();
  for (const document of opened.all.peek()) if (!files.includes(document.file)) opened.close(document);
  for (const file of files) await opened.open(file);
}

export function LayoutEditor(): JSX.Element {
  const place = useSignal<Place | undefined>(undefined);
  const display = firstDisplay.value;
  useEffect(() => {
    if (display !== undefined) void openLayout(display).then((found) => (place.value = found));
  }, [display]);
  useEffect(() => {
    const element = selection.value;
    if (element)
      void layoutWorker
        .origin(element.display, element.path)
        .then((found) => (place.value = found?.location));
  }, [selection.value]);

  if (!documents.value) return <Busy />;
  return (
    <Editor
      documents={documents.value}
      place={place.value}
      diagnostics={problems.value ?? []}
      language={layoutLanguage}
    />
  );
}
