import type { JSX } from 'preact';
import { filesOfInput } from '../project/dropped-files.ts';
import { openFiles, openText, pastedText } from '../project/opening.ts';
import { mayChooseFolders } from '../remote/disk-folders.ts';
import { chooseFiles } from '../ui/choose-files.ts';
import { closeDialog, openDialog } from '../ui/dialog.tsx';
import { FolderChooser } from './folder-chooser.tsx';

const PLACEHOLDER = `class Bones { … };
class Draw { … };

A whole config, a class MFD, or a single display will do too.`;

async function choose(choice: Parameters<typeof chooseFiles>[0]): Promise<void> {
  const files = await chooseFiles(choice);
  if (files.length > 0) await openFiles(filesOfInput(files));
}

export async function askForFolder(): Promise<void> {
  if (mayChooseFolders.value) openDialog('Open a folder', <FolderChooser />);
  else await choose({ webkitdirectory: true });
}

export const askForFiles = (): Promise<void> => choose({ multiple: true });
export const askForText = (): void => openDialog('Paste a config', <PasteForm />);

function PasteForm(): JSX.Element {
  function submit(event: Event, form: HTMLFormElement): void {
    event.preventDefault();
    void openText(String(new FormData(form).get('text')));
    closeDialog();
  }

  return (
    <form class="form" onSubmit={(event) => submit(event, event.currentTarget)}>
      <textarea
        name="text"
        aria-label="Config text"
        placeholder={PLACEHOLDER}
        defaultValue={pastedText.peek()}
        spellcheck={false}
        required
        autofocus
      />
      <div class="row">
        <span class="spacer muted">It stays in this browser.</span>
        <button type="submit" class="button primary">
          Draw it
        </button>
      </div>
    </form>
  );
}
