import type { Input, StateValue } from '@boresight/display';
import { NAMESPACES } from '../config/evaluator.ts';
import { sectionsOf, shownSection } from '../controls/html.ts';
import { rowsOf, selectedRowOf } from '../controls/lists.ts';
import { DEFAULT_PROGRESS, PROGRESS } from '../controls/progress.ts';
import { sliderRangeOf, sliderValueOf } from '../controls/sliders.ts';
import type { Control } from '../layout/control.ts';
import type { Layout } from '../layout/layout.ts';
import type { Stage } from '../layout/stage.ts';
import { choicesOf, type LiveInput, screenInputs } from './screen-inputs.ts';
import { CONTROL_STATES, SETTINGS, type SettingName } from './settings.ts';

interface Offer extends Pick<Input, 'type' | 'range' | 'choices'> {
  readonly value: StateValue;
}

/** The settings that are worth a place in a panel. A state may give the others too. */
const OFFERS: Partial<Record<SettingName, (control: Control, stage: Stage) => Offer>> = {
  show: ({ properties }) => ({ type: 'switch', value: properties.number('show', 1) }),
  text: ({ properties }) => ({ type: 'text', value: properties.text('text') }),
  checked: ({ properties }) => ({ type: 'switch', value: properties.number('checked') }),
  rows: (control) => ({ type: 'text', value: rowsOf(control).join('|') }),
  selected: (control) => ({
    type: 'number',
    value: selectedRowOf(control),
    choices: [{ value: -1, label: 'none' }, ...rowsOf(control).map((label, value) => ({ value, label }))],
  }),
  value: (control) =>
    control.kind === PROGRESS
      ? { type: 'number', range: [0, 1], value: control.properties.number('value', DEFAULT_PROGRESS) }
      : { type: 'number', range: sliderRangeOf(control), value: sliderValueOf(control) },
  section: (control, stage) => ({
    type: 'text',
    value: shownSection(control, stage)?.names[0] ?? '',
    choices: choicesOf(sectionsOf(control, stage).flatMap(({ names }) => names.slice(0, 1))),
  }),
  state: ({ states }) => ({
    type: 'text',
    value: [...states].join('+') || 'normal',
    choices: choicesOf(CONTROL_STATES),
  }),
};

/** The layout must have been painted, since that is when colours read their variables. */
export const inputsOf = (layout: Layout, controls: readonly Control[]): LiveInput[] => [
  ...screenInputs(layout.stage.state.screen),
  ...variableInputs(layout.stage, controls),
  ...[layout.root, ...controls].flatMap((control) => controlInputs(layout, control)),
];

function variableInputs({ evaluator }: Stage, controls: readonly Control[]): LiveInput[] {
  const keys = new Set(controls.flatMap(({ variables }) => [...variables]));
  return [...keys].map((key) => ({
    input: {
      key: key.replace(/^\w+/, (namespace) => NAMESPACES.get(namespace) ?? namespace),
      type: 'number',
      group: 'Variables',
      summary: "One of the player's variables. Until it is set, the config's fallback counts.",
      range: /_[rgba]$/.test(key) ? [0, 1] : [-1, 2],
      readers: controls.filter(({ variables }) => variables.has(key)).map(({ path }) => path),
    },
    value: evaluator.variable(key),
  }));
}

function controlInputs(layout: Layout, control: Control): LiveInput[] {
  const { kind, idc, path, hiddenBy } = control;
  // A script cannot reach a label without an idc, so those would only crowd the panel.
  const isOffered = idc >= 0 || kind.isButton || hiddenBy || kind.settings[0] !== 'text';
  if (!isOffered || path === '') return [];
  const selector = layout.selectorOf(control);
  const settings = new Set<SettingName>([
    ...kind.settings,
    ...(kind.isButton ? (['state'] as const) : []),
    'show',
  ]);
  return [...settings].flatMap((setting) => {
    const offer = OFFERS[setting]?.(control, layout.stage);
    if (!offer) return [];
    const { value, ...form } = offer;
    const { summary } = SETTINGS[setting];
    return {
      input: { ...form, key: `${selector}.${setting}`, group: 'Controls', summary, readers: [path] },
      value,
    };
  });
}
