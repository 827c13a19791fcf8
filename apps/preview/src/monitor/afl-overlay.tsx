import type { Diagnostic } from '@boresight/base';
import { copyList, type Frame, FrameReceiver } from '@boresight/graphics';
import { AFL_OVERLAY, aflSetup } from '@boresight/status-monitor';
import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { follow } from '../project/follow.ts';
import { contents } from '../project/project.ts';
import { worker } from '../project/worker.ts';
import { stored } from '../state/stored.ts';
import { timeSeconds } from './clock.ts';
import { frame } from './frames.ts';
import { PANEL_ASPECT, PanelCanvas } from './panel-canvas.tsx';
import { placed, simulation } from './squad.ts';
import { interfaceSize, panel, resolution, view } from './viewing.ts';

/** Between our layout and AFL's, as a share of their height. */
const GAP = 0.05;

const receiver = new FrameReceiver();

const isWanted = stored<boolean>('monitor.showsAfl', false, 'sessionStorage');
const isFound = follow(() => contents.value && (() => worker.hasOverlay(AFL_OVERLAY)));
const canShow = computed(() => isFound.value === true && contents.value?.mayRunScripts === true);

const setup = computed(() => aflSetup(simulation.value.monitor, timeSeconds.value));

/** The opened project's worker draws it, since that is where AFL is loaded. */
const overlay = follow(() => {
  if (!contents.value || !isWanted.value || !canShow.value || !setup.value) return undefined;
  const { width, height } = resolution.value;
  const [text, set] = [setup.value, { screen: `${width}x${height}`, interfaceSize: interfaceSize.value }];
  return async () => {
    const reply = await worker.overlayAfter(text, AFL_OVERLAY, set);
    return reply && { ...reply, ...receiver.unpack(reply.packet) };
  };
});

/** The part of the screen in which the game puts the monitor. */
const cutOut = computed((): Frame | undefined => {
  if (!overlay.value) return undefined;
  const { left, top, height } = panel.value;
  const width = height * PANEL_ASPECT;
  const screen = resolution.value;
  const lists = overlay.value.lists.map(copyList);
  const area = [-left / width, -top / height, (screen.width - left) / width, (screen.height - top) / height];
  for (const list of lists) list.place(area, PANEL_ASPECT);
  return { lists, assets: overlay.value.assets };
});

export function AflSwitch(): JSX.Element | null {
  if (view.value === 'states') return null;
  const whyNot = contents.value?.mayRunScripts
    ? 'To compare with it, open AFL, or load it with --mod'
    : 'No script runs in a restricted preview';
  return (
    <button
      type="button"
      class="button quiet"
      title={canShow.value ? "Show AFL's own overlay beside the layout, run by AFL's scripts" : whyNot}
      disabled={!canShow.value}
      aria-pressed={isWanted.value}
      onClick={() => (isWanted.value = !isWanted.value)}
    >
      Beside AFL
    </button>
  );
}

/** AFL's own monitor for the same squad, to the right of ours. */
export function AflOverlay({ scale }: { scale: number }): JSX.Element | null {
  if (!overlay.value) return null;
  const { left, top, height } = panel.value;
  const ownAspect = frame.value?.lists[0]?.pictureAspect ?? PANEL_ASPECT;
  const place = {
    left: `${Math.round((left + height * (ownAspect + GAP)) * scale)}px`,
    top: `${Math.round(top * scale)}px`,
  };
  const { faults, guesses } = overlay.value;
  const isPlayerAway = (simulation.value.monitor.squad.units[0]?.distance ?? 0) > 0;
  return (
    <figure class="monitor-afl" style={place}>
      <PanelCanvas frame={cutOut.value} height={height * scale} />
      <figcaption>
        <strong>AFL's own overlay and scripts</strong>
        {isPlayerAway && <p class="muted">Its first row is the player, who is at no distance.</p>}
        <Findings title="Faults" findings={faults} class="is-error" />
        <Findings title="Guesses" findings={guesses} class="muted" />
      </figcaption>
    </figure>
  );
}

interface FindingsProps {
  readonly title: string;
  readonly findings: readonly Diagnostic[];
  readonly class: string;
}

function Findings({ title, findings, class: style }: FindingsProps): JSX.Element | null {
  if (findings.length === 0) return null;
  return (
    <details class={style}>
      <summary>
        {title}: {findings.length}
      </summary>
      {findings.map((finding, at) => (
        <p key={at}>{placed(finding.message, finding)}</p>
      ))}
    </details>
  );
}
