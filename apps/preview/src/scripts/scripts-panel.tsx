import { signal, useComputed } from '@preact/signals';
import { Download, Pause, Play, RotateCcw, ShieldBan, Square, SquareTerminal, StepForward } from 'lucide';
import type { JSX } from 'preact';
import { docks, showPanel } from '../layout/docks.ts';
import { isPlaying, togglePlaying } from '../playback/clock.ts';
import { contents } from '../project/project.ts';
import { worker } from '../project/worker.ts';
import { lastName, shownNames } from '../state/shown.ts';
import { view } from '../state/view.ts';
import { download } from '../ui/download.ts';
import { Empty } from '../ui/empty.tsx';
import { IconButton } from '../ui/icon.tsx';
import { SearchBox } from '../ui/search-box.tsx';
import { notify } from '../ui/toasts.tsx';
import { showOpened, wayBack } from './displays.ts';
import { KeyBindings } from './key-bindings.tsx';
import { Booting, FindingCounts } from './notices.tsx';
import type { RunControls } from './protocol.ts';
import { act, followRun, restartScripts, run, startScripts, stepScripts, stopScripts } from './run.ts';
import { Section } from './section.tsx';
import { Settings } from './settings.tsx';
import { runsScripts } from './state.ts';
import { ownWatches, Watches } from './watches.tsx';
import '../controls/controls.css';
import './scripts.css';

const FEWEST_TO_FILTER = 12;

const query = signal('');

const controls = followRun(() => {
  const watched = ownWatches.value;
  return () => worker.runControls(watched);
});

export function ScriptsPanel(): JSX.Element {
  if (!contents.value?.mayRunScripts) {
    return (
      <Empty icon={ShieldBan} title="No script runs here">
        <p>This preview is restricted, for a mod that you do not trust.</p>
      </Empty>
    );
  }
  if (!runsScripts.value) {
    return (
      <Empty icon={SquareTerminal} title="The mod's scripts are off">
        <p>Boot the mod in a stand-in for the game, and let its SQF fill the displays.</p>
        <button type="button" class="button primary" onClick={startScripts}>
          Run scripts
        </button>
      </Empty>
    );
  }
  return (
    <>
      <RunBar />
      {controls.value ? <Sections controls={controls.value} /> : <Booting />}
    </>
  );
}

function RunBar(): JSX.Element {
  return (
    <div class="bar">
      <IconButton
        icon={isPlaying.value ? Pause : Play}
        label={isPlaying.value ? 'Pause the scripts' : 'Run on'}
        shortcut="Space"
        onClick={togglePlaying}
      />
      <IconButton icon={StepForward} label="Step one tick" onClick={stepScripts} />
      <IconButton icon={RotateCcw} label="Restart, and forget what was pressed" onClick={restartScripts} />
      <IconButton icon={Square} label="Turn the scripts off" onClick={stopScripts} />
      <span class="spacer" />
      <button
        type="button"
        class="row"
        title="Show the console"
        onClick={() => showPanel(docks.bottom, 'Console')}
      >
        <FindingCounts />
      </button>
      <IconButton icon={Download} label="Download what was pressed as a set-up" onClick={downloadSetup} />
    </div>
  );
}

async function downloadSetup(): Promise<void> {
  const text = await worker.setupOfActions(view.timeSeconds.value);
  if (text) download('setup.sqf', new Blob([text]));
  else notify('Nothing has been pressed yet.');
}

function Sections({ controls }: { controls: RunControls }): JSX.Element {
  const { vehicle, buttons, keyBindings, settings, watches, hasCutWaits } = controls;
  return (
    <div class="scroll scripts">
      <p class="muted">{vehicle ? `The player is in ${vehicle}.` : 'The player is on foot.'}</p>
      {hasCutWaits && (
        <p class="is-warning">What you pressed was done again with shorter waits, to keep the rerun quick.</p>
      )}
      <Buttons buttons={buttons} />
      <OpenDisplays />
      <Watches watches={watches} />
      {keyBindings.length + settings.length >= FEWEST_TO_FILTER && (
        <div class="row">
          <SearchBox label="Find a key binding or a setting" query={query} />
        </div>
      )}
      <KeyBindings bindings={keyBindings} query={query.value} />
      <Settings settings={settings} query={query.value} />
    </div>
  );
}

function Buttons({ buttons }: Pick<RunControls, 'buttons'>): JSX.Element {
  return (
    <Section title="Buttons">
      {buttons.length === 0 && (
        <p class="muted">
          Name your own under <code>[scripts.buttons]</code> in boresight.toml, each a line of SQF.
        </p>
      )}
      <div class="script-buttons">
        {buttons.map(([label, code]) => (
          <button
            key={label}
            type="button"
            class="button"
            title={code}
            onClick={() => act({ kind: 'code', label: `<button ${label}>`, code })}
          >
            <span class="clipped">{label}</span>
          </button>
        ))}
      </div>
    </Section>
  );
}

function OpenDisplays(): JSX.Element | null {
  const listed = useComputed(() => run.value?.open.join('\n')).value;
  const back = wayBack.value;
  if (!listed && !back) return null;
  return (
    <Section title="Open displays">
      <div class="script-buttons">
        {[...(back ? [back.name] : []), ...(listed ? listed.split('\n') : [])].map((name) => (
          <button
            key={name}
            type="button"
            class="button"
            title={name}
            aria-pressed={shownNames.value.includes(name)}
            onClick={() => showOpened(name)}
          >
            <span class="clipped">{name === back?.name ? back.label : lastName(name)}</span>
          </button>
        ))}
      </div>
    </Section>
  );
}
