import { Gamepad2, Pause, Play } from 'lucide';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { contents } from '../project/project.ts';
import { ScriptsOffer } from '../scripts/notices.tsx';
import { keepScriptsRunning } from '../scripts/run.ts';
import { runsScripts } from '../scripts/state.ts';
import { view } from '../state/view.ts';
import { Icon, IconButton } from '../ui/icon.tsx';
import {
  endSeconds,
  isFlying,
  isPlaying,
  playScenario,
  runClock,
  stopFlying,
  toggleFlying,
  togglePlaying,
} from './clock.ts';

export function Transport(): JSX.Element {
  useEffect(runClock, []);
  useEffect(keepScriptsRunning, []);
  useEffect(() => stopFlying, []);
  return (
    <div class="bar transport">
      {isFlying.value ? <FlightKeys /> : <Playback />}
      <ScriptsOffer />
      <button
        type="button"
        class="button quiet"
        title="Fly with the keyboard or a gamepad (F)"
        aria-pressed={isFlying.value}
        onClick={toggleFlying}
      >
        <Icon of={Gamepad2} size={15} />
        Fly
      </button>
    </div>
  );
}

function Playback(): JSX.Element {
  const chosen = view.scenario.value;
  const names = new Set([...(contents.value?.scenarios ?? []), ...(chosen ? [chosen] : [])]);
  return (
    <>
      <IconButton
        icon={isPlaying.value ? Pause : Play}
        label={isPlaying.value ? 'Pause' : 'Play'}
        shortcut="Space"
        onClick={togglePlaying}
      />
      <select
        aria-label="Scenario"
        value={chosen ?? ''}
        onChange={({ currentTarget }) => playScenario(currentTarget.value || undefined)}
      >
        <option value="">No scenario</option>
        {[...names].map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
      <Scrubber />
    </>
  );
}

function Scrubber(): JSX.Element {
  function seek(seconds: number): void {
    isPlaying.value = false;
    view.timeSeconds.value = seconds;
  }

  return (
    <>
      <input
        type="range"
        class="spacer"
        aria-label="Time"
        max={endSeconds.value}
        step={0.05}
        value={view.timeSeconds.value}
        onInput={({ currentTarget }) => seek(currentTarget.valueAsNumber)}
      />
      <code class="time">
        {view.timeSeconds.value.toFixed(1).padStart(4, '\u00a0')} /{' '}
        {runsScripts.value ? endSeconds.value.toFixed(1) : endSeconds.value} s
      </code>
    </>
  );
}

function FlightKeys(): JSX.Element {
  return (
    <span class="clipped spacer muted">
      <kbd>W</kbd> <kbd>S</kbd> pitch · <kbd>A</kbd> <kbd>D</kbd> roll · <kbd>Q</kbd> <kbd>E</kbd> rudder ·{' '}
      <kbd>Shift</kbd> <kbd>Z</kbd> throttle · or a gamepad · <kbd>Esc</kbd> stops
    </span>
  );
}
