import { filesOfTemplate, TEMPLATES, type Template } from '@boresight/language/templates';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { workspaceTitle } from '../app/workspaces.ts';
import { SampleThumbnail } from '../finder/sample-thumbnail.tsx';
import { exampleText } from '../project/examples.ts';
import { openNew } from '../project/opening.ts';
import { opened } from '../project/project.ts';
import { mayChooseFolders } from '../remote/disk-folders.ts';
import { askForFolder } from '../start/open-actions.tsx';
import { closeDialog } from '../ui/dialog.tsx';
import { notifyOfError } from '../ui/toasts.tsx';
import { isFolderUnused } from './new-actions.tsx';
import './new-project.css';

const THUMBNAIL_SIDE = 300;
const FIRST_NAME = 'My HUD';

/** In a folder without a mod, a template is written there. Anywhere else it opens in the browser. */
export function TemplateGallery(): JSX.Element {
  const [name, setName] = useState(FIRST_NAME);
  const server = isFolderUnused.value ? opened.value!.server : undefined;

  async function start(template: Template): Promise<void> {
    await (server ? server.writeTemplate(template.name) : openNew(template.name, name.trim() || FIRST_NAME));
    workspaceTitle.value = 'Displays';
    closeDialog();
  }

  return (
    <div class="form new-project">
      {!server && (
        <label class="field">
          <span>Name</span>
          <input type="text" value={name} onInput={({ currentTarget }) => setName(currentTarget.value)} />
        </label>
      )}
      <ul class="gallery">
        {TEMPLATES.map((template) => (
          <Card
            key={template.name}
            template={template}
            onChoose={() => start(template).catch(notifyOfError)}
          />
        ))}
      </ul>
      {server ? <p class="muted">It is written to {server.path}</p> : <InBrowser />}
    </div>
  );
}

function Card({ template, onChoose }: { template: Template; onChoose: () => void }): JSX.Element {
  const { title, summary, sample = {} } = template;
  const files = useMemo(() => filesOfTemplate(template, FIRST_NAME, exampleText), [template]);
  return (
    <li>
      <button type="button" onClick={onChoose}>
        <SampleThumbnail source={files} set={sample} side={THUMBNAIL_SIDE} />
        <strong>{title}</strong>
        <span class="muted">{summary}</span>
      </button>
    </li>
  );
}

function InBrowser(): JSX.Element {
  return (
    <p class="muted">
      It stays in this browser until you download it. To work on disk,{' '}
      {mayChooseFolders.value ? (
        <button type="button" class="link" onClick={askForFolder}>
          open an empty folder
        </button>
      ) : (
        <>
          run <kbd>boresight new my-hud</kbd>
        </>
      )}
    </p>
  );
}
