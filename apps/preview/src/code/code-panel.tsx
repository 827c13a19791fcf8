import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { Editor } from '../editor/index.ts';
import { problems } from '../problems/problems.ts';
import { loaded, opened } from '../project/project.ts';
import { worker } from '../project/worker.ts';
import { Busy } from '../ui/empty.tsx';
import { documents, openDocuments } from './documents.ts';
import { sendEditorToSubject, sent, subjectKey } from './place.ts';

const language = { api: worker.language, loaded };

/** The editor, which follows the selection. */
export function CodePanel(): JSX.Element {
  const { server } = opened.value!;
  useEffect(() => void openDocuments(), [opened.value]);
  useEffect(() => {
    if (sent.value?.subjectKey !== subjectKey.value) void sendEditorToSubject();
  }, [subjectKey.value]);

  if (!documents.value) return <Busy />;
  return (
    <Editor
      documents={documents.value}
      place={sent.value?.place}
      diagnostics={problems.value ?? []}
      language={language}
      onOpenInEditor={server && ((file, line, column) => server.openInEditor(file, line, column))}
    />
  );
}
