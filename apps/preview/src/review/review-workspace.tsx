import { counted } from '@boresight/base';
import { CircleCheck, GitCompare, RefreshCw, TriangleAlert, X } from 'lucide';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { PANELS } from '../app/panels.ts';
import { Dock } from '../layout/dock.tsx';
import { dock, docks, toggleDock } from '../layout/docks.ts';
import { Pane } from '../layout/pane.tsx';
import { opened } from '../project/project.ts';
import type { Server } from '../remote/server.ts';
import { Busy, Empty } from '../ui/empty.tsx';
import { IconButton } from '../ui/icon.tsx';
import { isTyping } from '../ui/is-typing.ts';
import { CauseView } from './cause-view.tsx';
import {
  accept,
  cause,
  causes,
  compare,
  fault,
  followSaves,
  isComparing,
  isRejected,
  review,
  showCause,
  showLine,
  stepCase,
  stepCause,
  toggleRejected,
} from './review.ts';
import './review.css';

const listDock = dock('review', Math.max(320, innerWidth * 0.22), true);
const CODE = PANELS.bottom.filter(({ title }) => title === 'Code');

const KEYS: Readonly<Record<string, () => unknown>> = {
  arrowup: () => stepCause(-1),
  arrowdown: () => stepCause(1),
  arrowleft: () => stepCase(-1),
  arrowright: () => stepCase(1),
  a: accept,
  r: toggleRejected,
  c: showLine,
};

/** Steps through what `boresight test` finds, a cause at a time. */
export function ReviewWorkspace(): JSX.Element {
  const server = opened.value?.isExamples ? undefined : opened.value?.server;
  if (server) return <Reviewing server={server} />;
  return (
    <Empty icon={GitCompare} title="Review needs a project on disk">
      <p>
        It compares a project with its baselines. Start the preview on your mod:{' '}
        <code>boresight path/to/mod</code>
      </p>
    </Empty>
  );
}

function Reviewing({ server }: { server: Server }): JSX.Element {
  useEffect(() => followSaves(server), [server]);
  useEffect(listenToKeys, []);
  return (
    <div class="workbench">
      <Pane side="left" state={listDock}>
        <CauseList />
      </Pane>
      <main class="column">
        <Middle />
        {docks.bottom.isOpen.value && (
          <Pane side="bottom" state={docks.bottom}>
            <Dock state={docks.bottom} panels={CODE}>
              <IconButton icon={X} label="Close the code" onClick={() => toggleDock(docks.bottom)} />
            </Dock>
          </Pane>
        )}
      </main>
    </div>
  );
}

function Middle(): JSX.Element {
  if (fault.value) {
    return (
      <Empty icon={TriangleAlert} title="The comparison could not run">
        <p>{fault}</p>
      </Empty>
    );
  }
  if (cause.value) return <CauseView cause={cause.value} />;
  if (!review.value) return <Busy>Comparing every page with its baseline</Busy>;
  return <Empty icon={CircleCheck} title="Every picture matches its baseline" />;
}

function CauseList(): JSX.Element {
  return (
    <>
      <div class="bar dock-bar">
        <span class="clipped spacer muted" title={review.value?.counts}>
          {review.value?.counts}
        </span>
        {isComparing.value && <span class="spinner" role="status" aria-label="Comparing" />}
        <IconButton icon={RefreshCw} label="Compare again" disabled={isComparing.value} onClick={compare} />
      </div>
      <ol class="scroll causes" aria-label="Causes">
        {causes.value.map((one, at) => (
          <li key={one.id}>
            <button
              type="button"
              aria-current={one === cause.value}
              ref={(button) => void (one === cause.peek() && button?.scrollIntoView({ block: 'nearest' }))}
              onClick={() => showCause(at)}
            >
              <span class="cause-title">{one.title}</span>
              <span class="row">
                <span class={`outcome is-${one.outcome}`}>{one.outcome}</span>
                <span class="muted">{counted(one.cases.length, 'case')}</span>
                {isRejected(one) && <span class="badge is-error">rejected</span>}
              </span>
            </button>
          </li>
        ))}
      </ol>
      <p class="review-keys muted">
        <kbd>↑</kbd> <kbd>↓</kbd> cause <kbd>←</kbd> <kbd>→</kbd> case <kbd>A</kbd> accept <kbd>R</kbd> reject{' '}
        <kbd>C</kbd> code
      </p>
    </>
  );
}

function listenToKeys(): () => void {
  function press(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, altKey, defaultPrevented } = event;
    const run = KEYS[key.toLowerCase()];
    if (!run || ctrlKey || metaKey || altKey || defaultPrevented || isTyping(event)) return;
    event.preventDefault();
    // A key that is held would accept causes that nobody has seen.
    if (!event.repeat || key.startsWith('Arrow')) run();
  }

  addEventListener('keydown', press);
  return () => removeEventListener('keydown', press);
}
