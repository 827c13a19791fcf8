import { parseResolution } from '@boresight/display';
import { VISIONS } from '@boresight/graphics';
import { Pause, Play, SkipBack } from 'lucide';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { IconButton } from '../ui/icon.tsx';
import { notifyOfError } from '../ui/toasts.tsx';
import { durationSeconds, isPlaying, runClock, speed, timeSeconds } from './clock.ts';
import { Choice } from './fields.tsx';
import { BACKDROPS } from './scenery.tsx';
import {
  backdrop,
  INTERFACE_SIZE_NAMES,
  interfaceSize,
  resolutionText,
  VIEWS,
  view,
  vision,
} from './viewing.ts';
import { resetZoom, zoom } from './zoom.ts';

const RESOLUTIONS = ['1280x720', '1366x768', '1600x1200', '1920x1080', '2560x1440', '3440x1440', '3840x2160'];
const SPEEDS = { 1: '1×', 5: '5×', 20: '20×' };

export function Toolbar(): JSX.Element {
  return (
    <div class="bar monitor-toolbar">
      {Object.entries(VIEWS).map(([key, title]) => (
        <button
          key={key}
          type="button"
          class="button quiet"
          aria-pressed={view.value === key && zoom.value === 1}
          onClick={() => {
            view.value = key;
            resetZoom();
          }}
        >
          {title}
        </button>
      ))}
      <span class="spacer muted">{zoom.value !== 1 && `${Math.round(zoom.value * 100)}%`}</span>
      {view.value !== 'states' && <ScreenFields />}
      <Choice
        label="Backdrop"
        value={backdrop.value}
        choices={BACKDROPS}
        onChange={(key) => (backdrop.value = key)}
      />
      <Choice
        label="Colour vision"
        value={vision.value}
        choices={VISIONS}
        onChange={(key) => (vision.value = key)}
      />
    </div>
  );
}

function ScreenFields(): JSX.Element {
  function take(field: HTMLInputElement): void {
    if (parseResolution(field.value)) resolutionText.value = field.value.trim();
    else if (field.value !== '')
      notifyOfError(`"${field.value}" is not a resolution. Write it as 2560x1440.`);
  }

  // It is emptied while it has the focus, since the list offers only what matches its text.
  return (
    <>
      <input
        class="monitor-resolution"
        aria-label="Resolution"
        title="Resolution"
        list="monitor-resolutions"
        value={resolutionText.value}
        placeholder={resolutionText.value}
        onFocus={({ currentTarget }) => (currentTarget.value = '')}
        onChange={({ currentTarget }) => take(currentTarget)}
        onBlur={({ currentTarget }) => (currentTarget.value = resolutionText.value)}
      />
      <datalist id="monitor-resolutions">
        {RESOLUTIONS.map((text) => (
          <option key={text} value={text} />
        ))}
      </datalist>
      <Choice
        label="Interface size"
        value={interfaceSize.value}
        choices={INTERFACE_SIZE_NAMES}
        onChange={(key) => (interfaceSize.value = key)}
      />
    </>
  );
}

export function Transport(): JSX.Element {
  useEffect(runClock, []);
  return (
    <div class="bar transport">
      <IconButton icon={SkipBack} label="Back to the start" onClick={() => (timeSeconds.value = 0)} />
      <IconButton
        icon={isPlaying.value ? Pause : Play}
        label={isPlaying.value ? 'Pause' : 'Play'}
        onClick={() => (isPlaying.value = !isPlaying.value)}
      />
      <Scrubber />
      <span class="monitor-speed">
        <Choice
          label="Speed"
          value={String(speed.value)}
          choices={SPEEDS}
          onChange={(key) => (speed.value = Number(key))}
        />
      </span>
    </div>
  );
}

function Scrubber(): JSX.Element {
  return (
    <>
      <input
        type="range"
        class="spacer"
        aria-label="Time"
        max={durationSeconds.value}
        value={timeSeconds.value}
        onInput={({ currentTarget }) => (timeSeconds.value = currentTarget.valueAsNumber)}
      />
      <code class="time">
        {String(Math.floor(timeSeconds.value)).padStart(3, '\u00a0')} / {durationSeconds.value} s
      </code>
    </>
  );
}
