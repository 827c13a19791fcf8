import {
  COUNT_NAMES,
  formatProfile,
  type ProfileScope,
  profileToTrace,
  sumScopes,
  timedScope,
} from '@boresight/display';
import { signal } from '@preact/signals';
import { Copy, Download, Timer } from 'lucide';
import type { JSX } from 'preact';
import { durationSeconds, isPlaying } from '../playback/clock.ts';
import { worker } from '../project/worker.ts';
import { lastName, moment } from '../state/shown.ts';
import { view } from '../state/view.ts';
import { copyText } from '../ui/clipboard.ts';
import { download } from '../ui/download.ts';
import { Empty } from '../ui/empty.tsx';
import { Icon, IconButton } from '../ui/icon.tsx';
import { NumberField } from '../ui/number-field.tsx';
import { notify } from '../ui/toasts.tsx';
import { timePainting } from '../view/picture.tsx';
import './profiler.css';

const INDENT_PX = 14;

const captured = signal<ProfileScope | undefined>(undefined);
const scopeName = signal('total');
const thresholdMilliseconds = signal(1);

async function captureFrame(): Promise<void> {
  const capture = await worker.profile(moment.value!);
  if (!capture) return;
  captured.value = sumScopes('total', [...capture.profile.children, timedScope('draw', timePainting())]);
}

async function captureSlowFrame(): Promise<void> {
  const search = {
    scope: scopeName.value.trim(),
    thresholdMilliseconds: thresholdMilliseconds.value,
    durationSeconds: durationSeconds.value,
  };
  const capture = await worker.profile(moment.value!, search);
  if (!capture) {
    return notify(
      `In ${search.durationSeconds} s, no scope "${search.scope}" took over ${search.thresholdMilliseconds} ms.`,
    );
  }
  captured.value = capture.profile;
  isPlaying.value = false;
  view.timeSeconds.value = capture.timeSeconds;
}

export function ProfilerPanel(): JSX.Element {
  const profile = captured.value;
  const saveTrace = (): void => download('frame.trace.json', new Blob([profileToTrace(profile!)]));
  return (
    <>
      <div class="bar profiler-bar">
        <button type="button" class="button" onClick={captureFrame}>
          <Icon of={Timer} />
          Capture this frame
        </button>
        <span class="divider" />
        <button type="button" class="button" onClick={captureSlowFrame}>
          Find the first frame
        </button>
        where
        <input
          type="text"
          aria-label="Scope"
          title="total, sources, bones, or a group's name"
          value={scopeName.value}
          onInput={({ currentTarget }) => (scopeName.value = currentTarget.value)}
        />
        exceeds
        <NumberField
          label="Threshold in milliseconds"
          value={thresholdMilliseconds.value}
          onChange={(milliseconds) => (thresholdMilliseconds.value = milliseconds)}
        />
        ms
        <span class="spacer" />
        <IconButton
          icon={Copy}
          label="Copy as text"
          disabled={!profile}
          onClick={() => copyText(formatProfile(profile!))}
        />
        <IconButton
          icon={Download}
          label="Save a trace for Perfetto"
          disabled={!profile}
          onClick={saveTrace}
        />
      </div>
      {profile ? (
        <ScopeTable root={profile} />
      ) : (
        <Empty title="No frame captured">
          <p>A capture shows where a frame's time goes, and counts what costs time in the game too.</p>
        </Empty>
      )}
    </>
  );
}

function ScopeTable({ root }: { root: ProfileScope }): JSX.Element {
  const rowsOf = ({ name, milliseconds, counts, children }: ProfileScope, depth: number): JSX.Element[] => [
    <tr>
      <th scope="row" title={name} style={{ paddingLeft: `${(depth + 1) * INDENT_PX}px` }}>
        {lastName(name)}
      </th>
      <td class="share" style={{ '--share': `${(100 * milliseconds) / (root.milliseconds || 1)}%` }}>
        {milliseconds.toFixed(3)}
      </td>
      {COUNT_NAMES.map((count) => (
        <td key={count}>{counts[count] || ''}</td>
      ))}
    </tr>,
    ...children.flatMap((child) => rowsOf(child, depth + 1)),
  ];

  return (
    <div class="scroll">
      <table class="scopes">
        <caption>
          The times are Boresight's own, not the game's. The counts cost time in both.
          {!crossOriginIsolated && " This page's clock ticks in tenths of a millisecond."}
        </caption>
        <thead>
          <tr>
            {['scope', 'ms', ...COUNT_NAMES].map((name) => (
              <th key={name} class="heading" scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{rowsOf(root, 0)}</tbody>
      </table>
    </div>
  );
}
