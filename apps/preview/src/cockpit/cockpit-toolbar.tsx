import { along } from '@boresight/graphics';
import { computed } from '@preact/signals';
import { Eye, Minus, Plus } from 'lucide';
import type { JSX } from 'preact';
import { ExportMenu } from '../export/export-menu.tsx';
import { opened, shownPath } from '../project/project.ts';
import { type WrittenEye, withEye } from '../remote/written-eye.ts';
import { lastName } from '../state/shown.ts';
import { changeView, unpin, view } from '../state/view.ts';
import { download } from '../ui/download.ts';
import { IconButton } from '../ui/icon.tsx';
import { Popover } from '../ui/popover.tsx';
import { notify, notifyOfError } from '../ui/toasts.tsx';
import { frame } from '../view/frame.ts';
import { hovered } from '../view/picking.ts';
import { zoomIn, zoomOut } from '../view/viewport.ts';
import type { SeatFacts } from '../worker/protocol.ts';
import { CockpitSwitch } from './cockpit-switch.tsx';
import { headOffset } from './head.ts';
import { HEAD_OFFSET_KEYS, lookAhead, pinnedNumber } from './mode.ts';

/** By way of its text, so that it changes only when what it says does. */
const factsText = computed(() => JSON.stringify(frame.value?.seat ?? null));
const facts = computed((): SeatFacts | null => JSON.parse(factsText.value));
const percent = computed(() => `${Math.round(pinnedNumber('viewZoom', 1) * 100)}%`);
const pointing = computed(() =>
  hovered.value
    ? `${lastName(hovered.value.display)}: ${lastName(hovered.value.path)}`
    : 'Drag to look round, click to inspect, double-click to open flat',
);

export function CockpitToolbar(): JSX.Element {
  return (
    <div class="bar toolbar">
      <CockpitSwitch />
      <span class="divider" />
      <IconButton icon={Minus} label="Zoom out" shortcut="-" onClick={zoomOut} />
      <button type="button" class="button quiet zoom" title="Sit back and look ahead (0)" onClick={lookAhead}>
        {percent}
      </button>
      <IconButton icon={Plus} label="Zoom in" shortcut="+" onClick={zoomIn} />
      <span class="divider" />
      <span class="clipped spacer pointing">{pointing}</span>
      {facts.value && <SeatChoice {...facts.value} />}
      <Popover icon={Eye} label="Eye">
        {facts.value && <EyeForm {...facts.value} />}
      </Popover>
      <ExportMenu />
    </div>
  );
}

function SeatChoice({ vehicle, vehicles, seat, seats }: SeatFacts): JSX.Element {
  function sitIn(name: string): void {
    const { surface } = seats.find((one) => one.name === name)!;
    changeView({ seat: name, surface, displays: [], selection: undefined });
  }
  return (
    <>
      {vehicles.length > 1 && (
        <select
          class="seat-choice"
          aria-label="Vehicle"
          value={vehicle}
          onChange={({ currentTarget }) => (view.vehicle.value = currentTarget.value)}
        >
          {vehicles.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      )}
      {seats.length > 1 && (
        <select
          class="seat-choice"
          aria-label="Seat"
          value={seat}
          onChange={({ currentTarget }) => sitIn(currentTarget.value)}
        >
          {seats.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      )}
    </>
  );
}

function EyeForm({ vehicle, seat, eye }: SeatFacts): JSX.Element {
  const [right, up, forward] = along(eye.position, headOffset()).map((part) => Number(part.toFixed(3)));
  const position = [right!, forward!, up!] as const;
  return (
    <div class="form">
      <p class="muted">
        Shift+drag or Shift+arrows moves the head, and Shift+wheel leans it forward and back.
      </p>
      {vehicle && eye.basis !== 'panel' ? (
        <>
          <p>
            It is {right} m right, {forward} m forward and {up} m up from the model's origin.
          </p>
          <button
            type="button"
            class="button"
            onClick={() => saveEye({ vehicle, seat, position }).catch(notifyOfError)}
          >
            Save as the eye in boresight.toml
          </button>
        </>
      ) : (
        <p>An eye can be saved once the vehicle's model is in the project.</p>
      )}
    </div>
  );
}

async function saveEye(eye: WrittenEye): Promise<void> {
  const server = opened.value?.isExamples ? undefined : opened.value?.server;
  if (!server) return download('boresight.toml', new Blob([withEye(undefined, eye)]));
  notify(`Saved in ${shownPath(await server.editProjectFile((text) => withEye(text, eye)))}.`);
  unpin(...HEAD_OFFSET_KEYS);
}
