import type { SettingInfo } from '@boresight/scripts';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { matches } from '../ui/search-box.tsx';
import { act } from './run.ts';
import { Categories, Section } from './section.tsx';

interface SettingsProps {
  readonly settings: readonly SettingInfo[];
  readonly query: string;
}

export function Settings({ settings, query }: SettingsProps): JSX.Element | null {
  const found = settings.filter(({ name, title, category }) =>
    matches(query, `${name} ${title} ${category}`),
  );
  if (found.length === 0) return null;
  return (
    <Section title="Settings">
      <Categories items={found}>
        {(setting) => (
          <div key={setting.name} class="script-setting" title={`${setting.title}\n${setting.name}`}>
            <span class="clipped">{setting.title || setting.name}</span>
            <Field setting={setting} />
          </div>
        )}
      </Categories>
    </Section>
  );
}

/** Every value goes to the run as SQF. */
function Field({ setting }: { setting: SettingInfo }): JSX.Element {
  const { name, type, title, choices, range } = setting;
  // What was typed or chosen shows until the run has answered, since the panel is drawn again meanwhile.
  const [draft, setDraft] = useState<{ readonly over: string; readonly value: string }>();
  const value = draft?.over === setting.value ? draft.value : setting.value;
  const hold = (to: string): void => setDraft({ over: setting.value, value: to });
  const label = title || name;

  function change(to: string): void {
    hold(to);
    void act({ kind: 'setting', name, value: to });
  }

  if (type === 'CHECKBOX') {
    const isOn = value === 'true';
    return (
      <input
        type="checkbox"
        role="switch"
        aria-label={label}
        aria-checked={isOn}
        checked={isOn}
        onChange={() => change(String(!isOn))}
      />
    );
  }
  if (choices) {
    return (
      <select aria-label={label} value={value} onChange={({ currentTarget }) => change(currentTarget.value)}>
        {choices.map((choice) => (
          <option key={choice.value} value={choice.value}>
            {choice.label}
          </option>
        ))}
      </select>
    );
  }
  return (
    <input
      {...(range ? { type: 'number', step: 'any', min: range[0], max: range[1] } : { type: 'text' })}
      aria-label={label}
      title={range ? `${range[0]} to ${range[1]}` : 'As SQF'}
      spellcheck={false}
      value={value}
      onInput={({ currentTarget }) => hold(currentTarget.value)}
      onChange={({ currentTarget }) =>
        currentTarget.value !== '' && currentTarget.reportValidity() && change(currentTarget.value)
      }
    />
  );
}
