import { counted, decodeText } from '@boresight/base';
import { formatCbaSettings, parseCbaSettings } from '@boresight/status-monitor';
import { Copy, Download, FolderOpen } from 'lucide';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { chooseFiles } from '../ui/choose-files.ts';
import { copyText } from '../ui/clipboard.ts';
import { closeDialog } from '../ui/dialog.tsx';
import { download } from '../ui/download.ts';
import { Icon } from '../ui/icon.tsx';
import { changeSettings, squad } from './squad.ts';

/** Not cba_settings.sqf, which would invite saving it over a file with every other mod's settings. */
const FILE_NAME = 'afl_statusmonitor.sqf';

/** The settings as text: to copy out, or to replace with a CBA settings file. */
export function CbaLines(): JSX.Element {
  const [text, setText] = useState(() => formatCbaSettings(squad.value.settings));
  const { settings, count, faults } = parseCbaSettings(text, FILE_NAME, squad.value.settings);

  async function open(): Promise<void> {
    const [file] = await chooseFiles({ accept: '.sqf,.txt' });
    if (file) setText(decodeText(new Uint8Array(await file.arrayBuffer())).text);
  }

  function apply(): void {
    changeSettings(settings);
    closeDialog();
  }

  return (
    <div class="form">
      <p class="muted">
        Copy these lines into a CBA settings file, or put a whole file here. Other mods' lines are passed
        over.
      </p>
      <textarea
        aria-label="Lines of a CBA settings file"
        spellcheck={false}
        value={text}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
      />
      {faults.length > 0 && (
        <ul class="is-error" role="alert">
          {faults.map(({ message, location }) => (
            <li key={location?.offset}>
              Line {location?.line}: {message}
            </li>
          ))}
        </ul>
      )}
      <div class="row">
        <button type="button" class="button" onClick={open}>
          <Icon of={FolderOpen} />
          Open a file…
        </button>
        <button type="button" class="button" onClick={() => copyText(text)}>
          <Icon of={Copy} />
          Copy
        </button>
        <button type="button" class="button" onClick={() => download(FILE_NAME, new Blob([text]))}>
          <Icon of={Download} />
          Download
        </button>
        <span class="spacer" />
        <button type="button" class="button primary" disabled={count === 0} onClick={apply}>
          Apply {counted(count, 'setting')}
        </button>
      </div>
    </div>
  );
}
