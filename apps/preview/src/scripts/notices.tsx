import { counted } from '@boresight/base';
import { useComputed } from '@preact/signals';
import { AppWindow, ArrowLeft, Pin, SquareTerminal } from 'lucide';
import type { JSX } from 'preact';
import { showSurface } from '../finder/pages.ts';
import { docks, showPanel } from '../layout/docks.ts';
import { contents } from '../project/project.ts';
import { lastName, shownNames } from '../state/shown.ts';
import { unpin } from '../state/view.ts';
import { Busy, Empty } from '../ui/empty.tsx';
import { Icon } from '../ui/icon.tsx';
import { frame } from '../view/frame.ts';
import { showOpened, wayBack } from './displays.ts';
import { act, isWorthRunning, report, run, startScripts } from './run.ts';
import { runsScripts } from './state.ts';

/** What the user must know of the scripts, laid over the picture. */
export function ScriptNotices(): JSX.Element {
  const fault = contents.value?.openingFault;
  return (
    <>
      {fault && (
        <p class="notice row is-warning" role="alert">
          {fault}
        </p>
      )}
      <Overridden />
      <NewDialog />
      <Unopened />
    </>
  );
}

function Overridden(): JSX.Element | null {
  const keys = useComputed(() => run.value?.overridden.join(', ')).value;
  if (!keys) return null;
  return (
    <p class="notice row">
      <Icon of={Pin} />
      You have pinned {keys}, which hides what the scripts write.
      <button type="button" class="link" onClick={() => unpin(...run.value!.overridden)}>
        Release
      </button>
    </p>
  );
}

function NewDialog(): JSX.Element | null {
  const name = useComputed(() => run.value?.newDialog).value;
  if (name === undefined || shownNames.value.includes(name)) return null;
  return (
    <p class="notice row" role="status">
      <Icon of={AppWindow} />
      The scripts have opened {lastName(name)}.
      <button type="button" class="link" onClick={() => showOpened(name)}>
        Show it
      </button>
    </p>
  );
}

function Unopened(): JSX.Element | null {
  const className = useComputed(() => run.value?.unopened?.className).value;
  if (className === undefined) return null;
  const open = (): Promise<void> =>
    act({ kind: run.value?.unopened?.isDialog ? 'openDialog' : 'openOverlay', className });
  const back = wayBack.value;
  return (
    <p class="notice row" role="status">
      <Icon of={AppWindow} />
      No script has {className} open.
      <button type="button" class="link" onClick={open}>
        Open it
      </button>
      {back && (
        <button type="button" class="link row" onClick={() => showSurface(back)}>
          <Icon of={ArrowLeft} />
          Back to {back.label}
        </button>
      )}
    </p>
  );
}

/** Stands in a panel until there is a run. */
export function Booting(): JSX.Element {
  const fault = useComputed(() => (run.value ? undefined : frame.value?.faults.join(' '))).value;
  return fault ? <Empty title="The scripts have not started">{fault}</Empty> : <Busy>Booting the mod</Busy>;
}

/** Stands beside the clock. */
export function ScriptsOffer(): JSX.Element | null {
  if (runsScripts.value || !isWorthRunning.value) return null;
  function accept(): void {
    startScripts();
    showPanel(docks.right, 'Scripts');
  }
  return (
    <button
      type="button"
      class="button"
      title="This mod's scripts write user values that this display reads"
      onClick={accept}
    >
      <Icon of={SquareTerminal} size={15} />
      Run the mod's scripts
    </button>
  );
}

/** For the tab of the console, so that no fault or guess goes unseen. */
export function FindingCounts(): JSX.Element {
  const faultCount = useComputed(() => report.value?.faults.length ?? 0).value;
  const guessCount = useComputed(() => report.value?.guesses.length ?? 0).value;
  return (
    <>
      {faultCount > 0 && <span class="problem-count is-error">{counted(faultCount, 'fault')}</span>}
      {guessCount > 0 && <span class="problem-count is-note">{guessesInWords(guessCount)}</span>}
    </>
  );
}

const guessesInWords = (count: number): string => `${count} ${count === 1 ? 'guess' : 'guesses'}`;
