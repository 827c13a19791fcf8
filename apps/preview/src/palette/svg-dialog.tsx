import { clamp, counted, type Diagnostic, decodeText } from '@boresight/base';
import { type Setting, sampleOfGroup } from '@boresight/language/parts';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { SampleThumbnail } from '../finder/sample-thumbnail.tsx';
import { follow } from '../project/follow.ts';
import { closeDialog, openDialog } from '../ui/dialog.tsx';
import { Busy } from '../ui/empty.tsx';
import { notify } from '../ui/toasts.tsx';
import type { Point } from '../view/camera.ts';
import type { SvgReply, SvgRequest } from '../worker/adding.ts';
import { DestinationField, SettingField } from './fields.tsx';
import type { Palette } from './palette.ts';
import './palette.css';

type Choices = Pick<SvgRequest, 'size' | 'tolerance' | 'colors' | 'bone'>;

interface SvgFormProps {
  readonly palette: Palette;
  readonly fileName: string;
  readonly text: string;
  readonly place: Point;
}

const THUMBNAIL_SIDE = 400;
const MIDDLE: Point = { x: 0.5, y: 0.5 };
const SIZE = { type: 'number', label: 'Size', initial: 0.2, min: 0.02, max: 1, step: 0.01 } as const;
const TOLERANCE = {
  type: 'number',
  label: 'Tolerance',
  initial: 0.0005,
  min: 0,
  max: 0.01,
  step: 0.0001,
} as const;
const COLORS = { own: 'Its own', display: "The display's" };
const NO_BONE = '(none)';

const choiceOf = (label: string, choices: readonly string[]): Setting => ({
  type: 'choice',
  label,
  initial: choices[0]!,
  choices,
});

/** It goes where it was dropped, or else in the middle. */
export async function askToImport(
  palette: Palette | undefined,
  file: File,
  drop?: MouseEvent,
): Promise<void> {
  if (!palette?.destination.value) return notify('Show a HUD or a screen first. An SVG is drawn on to that.');
  const place = (drop && palette.placeOfDrop(drop)) ?? MIDDLE;
  const { text } = decodeText(new Uint8Array(await file.arrayBuffer()));
  openDialog(
    `Import ${file.name}`,
    <SvgForm key={text} palette={palette} fileName={file.name} text={text} place={place} />,
  );
}

function SvgForm({ palette, fileName, text, place }: SvgFormProps): JSX.Element {
  const choices = useSignal<Choices>({ size: SIZE.initial, tolerance: TOLERANCE.initial });
  const change = (changes: Partial<Choices>): void => {
    choices.value = { ...choices.value, ...changes };
  };
  const ask = (): (() => Promise<SvgReply | undefined>) => {
    const request = {
      display: palette.destination.value?.display ?? '',
      fileName,
      text,
      ...place,
      ...choices.value,
    };
    return () => palette.host.drawing.host.worker.svgFor(request);
  };
  const reply = useMemo(() => follow(ask), []).value;
  if (!reply) return <Busy />;
  if ('fault' in reply) return <Findings findings={[reply.fault]} />;

  async function finish(): Promise<void> {
    // What is shown may be a setting behind.
    const latest = await ask()();
    closeDialog();
    if (latest && 'imported' in latest) await palette.add({ group: latest.imported.group });
  }

  const { imported, shown, bones } = reply;
  return (
    <div class="form svg-import">
      <SampleThumbnail source={sampleOfGroup(shown).text} set={{}} side={THUMBNAIL_SIDE} />
      <div class="svg-settings">
        <SettingField
          setting={SIZE}
          value={choices.value.size}
          onChange={(size) => change({ size: clamp(Number(size), SIZE.min, 10) })}
        />
        <SettingField
          setting={TOLERANCE}
          value={choices.value.tolerance}
          onChange={(tolerance) => change({ tolerance: Number(tolerance) })}
        />
        <SettingField
          setting={choiceOf('Colours', Object.values(COLORS))}
          value={COLORS[imported.colors]}
          onChange={(colors) => change({ colors: colors === COLORS.own ? 'own' : 'display' })}
        />
        <SettingField
          setting={choiceOf('Bone', [NO_BONE, ...bones])}
          value={choices.value.bone}
          onChange={(bone) => change({ bone: bone === NO_BONE ? undefined : String(bone) })}
        />
        <DestinationField palette={palette} />
        <p class="muted">Size and tolerance are shares of the display's height.</p>
      </div>
      <Findings findings={imported.skipped} />
      <footer class="row">
        <p class="spacer" role="status">
          <strong>{counted(imported.pointCount, 'point')}</strong>
          <span class="muted">. Each costs the game time on every frame.</span>
        </p>
        <button type="button" class="button primary" onClick={finish}>
          Add to the display
        </button>
      </footer>
    </div>
  );
}

function Findings({ findings }: { findings: readonly Diagnostic[] }): JSX.Element | null {
  if (findings.length === 0) return null;
  return (
    <ul class="svg-findings">
      {findings.map(({ severity, message, help, location }) => (
        <li key={message}>
          <span class={`is-${severity}`}>
            Line {location?.line}: {message.replace(/\.?$/, '.')}
          </span>{' '}
          <span class="muted">{help}</span>
        </li>
      ))}
    </ul>
  );
}
