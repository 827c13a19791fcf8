import { type Color, type ColorName, DEFAULT_SETTINGS, RANGES } from '@boresight/status-monitor';
import { ArrowDownUp, RotateCcw } from 'lucide';
import type { JSX } from 'preact';
import { openDialog } from '../ui/dialog.tsx';
import { Icon, IconButton } from '../ui/icon.tsx';
import { CbaLines } from './cba-lines.tsx';
import { Amount, Slider } from './fields.tsx';
import { changeSettings, squad } from './squad.ts';

const COLOR_TITLES: Readonly<Record<ColorName, string>> = {
  text: 'Text',
  normal: 'Normal',
  abnormal: 'Abnormal',
  critical: 'Critical',
  outOfRange: 'Out of range',
  heart: 'Heart',
};

export function SettingsPanel(): JSX.Element {
  const { settings } = squad.value;
  return (
    <>
      <div class="scroll monitor-form">
        <h3 class="heading">Server</h3>
        <Slider
          label="Update interval"
          unit="s"
          value={settings.updateInterval}
          range={RANGES.updateInterval}
          step={0.5}
          onChange={(updateInterval) => changeSettings({ updateInterval })}
        />
        <Slider
          label="Range"
          unit="m"
          value={settings.range}
          range={RANGES.range}
          step={5}
          onChange={(range) => changeSettings({ range })}
        />
        <Switch name="showCross" title="X on PR 0" help="A large X in place of a pulse of 0." />
        <Switch name="showOutOfRange" title="Out-of-Range" help="Signal bars in place of a large X." />
        <h3 class="heading row">
          <span class="spacer">Colours</span>
          Opacity
        </h3>
        <div class="monitor-colors">
          {Object.entries(COLOR_TITLES).map(([name, title]) => (
            <ColorField key={name} name={name as ColorName} title={title} />
          ))}
        </div>
      </div>
      <div class="bar monitor-footer">
        <button type="button" class="button" onClick={() => openDialog('CBA settings', <CbaLines />)}>
          <Icon of={ArrowDownUp} />
          CBA settings…
        </button>
        <span class="spacer" />
        <IconButton
          icon={RotateCcw}
          label="Use AFL's defaults"
          onClick={() => changeSettings(DEFAULT_SETTINGS)}
        />
      </div>
    </>
  );
}

function Switch(props: { name: 'showCross' | 'showOutOfRange'; title: string; help: string }): JSX.Element {
  return (
    <label class="monitor-switch">
      <input
        type="checkbox"
        checked={squad.value.settings[props.name]}
        onChange={({ currentTarget }) => changeSettings({ [props.name]: currentTarget.checked })}
      />
      {props.title}
      <span class="muted">{props.help}</span>
    </label>
  );
}

function ColorField({ name, title }: { name: ColorName; title: string }): JSX.Element {
  const { colors } = squad.value.settings;
  const [red, green, blue, opacity] = colors[name];
  const change = (color: Color): void => changeSettings({ colors: { ...colors, [name]: color } });
  const hex = [red, green, blue]
    .map((part) =>
      Math.round(255 * part)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('');

  function pick(picked: string): void {
    const part = (at: number): number =>
      Number((Number.parseInt(picked.slice(at, at + 2), 16) / 255).toFixed(3));
    change([part(1), part(3), part(5), opacity]);
  }

  return (
    <div class="row">
      <label class="row spacer">
        <input type="color" value={`#${hex}`} onInput={({ currentTarget }) => pick(currentTarget.value)} />
        {title}
      </label>
      <Amount
        label={`${title} opacity`}
        value={opacity}
        range={[0, 1]}
        onChange={(changed) => change([red, green, blue, changed])}
      />
    </div>
  );
}
