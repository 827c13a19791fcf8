import { clamp } from '@boresight/base';
import { OVERLAY_BACKDROP } from '@boresight/project';
import { computed, useComputed } from '@preact/signals';
import { Grid3x3, Minus, Plus, ScanSearch, SquareDashedMousePointer, SunMedium } from 'lucide';
import type { JSX } from 'preact';
import { capture, showAsBackdrop } from '../capture/capture.ts';
import { CockpitSwitch } from '../cockpit/cockpit-switch.tsx';
import { TOOLS } from '../drawing/tools.ts';
import { ExportMenu } from '../export/export-menu.tsx';
import { lastName } from '../state/shown.ts';
import { view } from '../state/view.ts';
import { ASPECT_RANGE, BACKDROPS, type Backdrop, BRIGHTNESS_RANGE } from '../state/view-state.ts';
import { chooseFiles } from '../ui/choose-files.ts';
import { IconButton } from '../ui/icon.tsx';
import { NumberField, shortNumber } from '../ui/number-field.tsx';
import { Popover } from '../ui/popover.tsx';
import { backdrop } from './backdrop.tsx';
import { toDisplay } from './camera.ts';
import { canTurnHead } from './drags.ts';
import { drawing } from './drawing.ts';
import { frame, ownAspect } from './frame.ts';
import { areaOf, layerNamed, measuredLayer } from './layers.ts';
import { hasModel } from './model-backdrop.ts';
import { isDialog, isOperating, toggleOperating } from './operating.ts';
import { hovered, zoomToSubject } from './picking.ts';
import { cursor, zoomIn, zoomOut, zoomToFit } from './viewport.ts';

const BACKDROP_LABELS: Readonly<Record<Backdrop, string>> = {
  black: 'Black',
  slate: 'Slate',
  day: 'Day',
  night: 'Night vision',
  model: 'The model',
  image: 'Own image',
};

const offered = computed(() => BACKDROPS.filter((name) => name !== 'model' || hasModel.value));

export function toggleGrid(): void {
  view.hasGrid.value = !view.hasGrid.value;
}

export function nextBackdrop(): void {
  const usable = offered.value.filter((name) => name !== 'image' || capture.value);
  view.backdrop.value = usable[(usable.indexOf(backdrop.value) + 1) % usable.length];
}

export function Toolbar(): JSX.Element {
  const percent = useComputed(() => `${Math.round(view.camera.value.zoom * 100)}%`);
  return (
    <div class="bar toolbar">
      <CockpitSwitch />
      <IconButton icon={Minus} label="Zoom out" shortcut="-" onClick={zoomOut} />
      <button type="button" class="button quiet zoom" title="Fit the display (0)" onClick={zoomToFit}>
        {percent}
      </button>
      <IconButton icon={Plus} label="Zoom in" shortcut="+" onClick={zoomIn} />
      <IconButton
        icon={ScanSearch}
        label="Zoom to the selection or the content"
        shortcut="1"
        onClick={zoomToSubject}
      />
      <IconButton
        icon={Grid3x3}
        label="Grid"
        shortcut="G"
        aria-pressed={view.hasGrid.value}
        onClick={toggleGrid}
      />
      {isDialog.value && (
        <IconButton
          icon={SquareDashedMousePointer}
          label="Inspect the dialog instead of using it"
          shortcut="I"
          aria-pressed={!isOperating.value}
          onClick={toggleOperating}
        />
      )}
      <span class="divider" />
      <Pointing />
      <BackdropChoice />
      <Popover icon={SunMedium} label="Look">
        <Look />
      </Popover>
      <ExportMenu />
    </div>
  );
}

/** What lies at the cursor, and its coordinates on that layer, or else what the pointer can do. */
function Pointing(): JSX.Element {
  if (!cursor.value) {
    const drag = canTurnHead.value ? 'drag to turn the head' : 'drag to pan';
    const hint = isOperating.value ? 'Click or Tab; Alt+click to inspect' : `Click to inspect, ${drag}`;
    const tool = drawing.tool.value;
    return <span class="clipped spacer pointing">{tool === 'pan' ? hint : TOOLS[tool].hint}</span>;
  }
  const decimals = view.camera.value.zoom > 4 ? 4 : 3;
  const { x, y } = toDisplay(areaOf(layerNamed(hovered.value?.display ?? measuredLayer.value)), cursor.value);
  return (
    <span class="clipped spacer pointing">
      <code>
        {x.toFixed(decimals)}, {y.toFixed(decimals)}
      </code>
      {hovered.value && lastName(hovered.value.path)}
    </span>
  );
}

async function chooseImage(): Promise<void> {
  const [file] = await chooseFiles({ accept: 'image/*' });
  if (file) await showAsBackdrop(file);
}

function BackdropChoice(): JSX.Element {
  function choose(name: Backdrop): void {
    if (name === 'image' && !capture.value) void chooseImage();
    else view.backdrop.value = name;
  }

  return (
    <fieldset class="swatches" aria-label="Backdrop" style={{ '--slate': OVERLAY_BACKDROP }}>
      {offered.value.map((name) => (
        <button
          key={name}
          type="button"
          class={`swatch swatch-${name}`}
          aria-label={BACKDROP_LABELS[name]}
          title={`Backdrop: ${BACKDROP_LABELS[name].toLowerCase()} (B)`}
          aria-pressed={backdrop.value === name}
          onClick={() => choose(name)}
        />
      ))}
    </fieldset>
  );
}

function Look(): JSX.Element {
  const basis = useComputed(() => frame.value?.aspectBasis);
  const brightness = view.brightness.value;
  return (
    <div class="form">
      <div class="field">
        <span>Brightness</span>
        <span class="row">
          <input
            type="range"
            class="spacer"
            aria-label="Brightness"
            min={-3}
            max={3}
            step={0.25}
            value={Math.log2(brightness)}
            onInput={({ currentTarget }) =>
              (view.brightness.value = clamp(2 ** currentTarget.valueAsNumber, ...BRIGHTNESS_RANGE))
            }
          />
          <code>×{brightness.toFixed(2)}</code>
        </span>
      </div>
      <div class="field">
        <span>Aspect</span>
        <NumberField
          label="Aspect"
          value={view.aspect.value}
          placeholder={shortNumber(ownAspect.value)}
          onChange={(ratio) => {
            if (ratio > 0) view.aspect.value = clamp(ratio, ...ASPECT_RANGE);
          }}
          onClear={() => (view.aspect.value = undefined)}
        />
      </div>
      <p class="muted">
        Width over height. Its own is {shortNumber(ownAspect.value)}: {basis}.
      </p>
      <div class="field">
        <span>Own image</span>
        <button type="button" class="button" onClick={chooseImage}>
          Choose a game capture…
        </button>
      </div>
    </div>
  );
}
