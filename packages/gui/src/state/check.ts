import { suggest } from '@boresight/base';
import type { State, StateFault, StateValue } from '@boresight/display';
import {
  INTERFACE_SIZES,
  LONGEST_SCREEN_SIDE,
  parseInterfaceSize,
  parseMonitors,
  parseResolution,
} from '@boresight/display';
import { parseColor } from '../color.ts';
import { NAMESPACES } from '../config/evaluator.ts';
import { GROUP } from '../controls/group.ts';
import { sectionsOf } from '../controls/html.ts';
import { settingsOf } from '../controls/kinds.ts';
import type { Control } from '../layout/control.ts';
import type { Layout } from '../layout/layout.ts';
import { MOST_COPIES } from '../limits.ts';
import { sectionNamed } from '../text/html.ts';
import type { Assignment } from './screen-state.ts';
import { Selector } from './selector.ts';
import { CONTROL_STATES, SETTINGS, type SettingName, wordsOf } from './settings.ts';

type Fault = Omit<StateFault, 'key'> | undefined;

const MOST_NAMES_LISTED = 12;

/** The keys that name no control or setting of this layout, and the values that do not suit their key. */
export function checkState(set: State, layout: Layout): StateFault[] {
  const faults = [
    ...Object.entries(set).map(([key, value]) => [key, checkScreenKey(key, value)] as const),
    ...layout.stage.state.assignments.map((one) => [one.key, checkAssignment(one, layout)] as const),
  ];
  return faults.flatMap(([key, fault]) => (fault ? [{ key, ...fault }] : []));
}

function checkScreenKey(key: string, value: StateValue): Fault {
  const name = key.toLowerCase();
  if (name === 'screen' && !parseResolution(value)) {
    const help = `Write it as 1920x1080. Neither side may be longer than ${LONGEST_SCREEN_SIDE}.`;
    return wrongValue(key, 'a width and a height in pixels', value, help);
  }
  if (name === 'interfacesize' && !parseInterfaceSize(value)) {
    const help = hint(String(value), Object.keys(INTERFACE_SIZES));
    return wrongValue(key, 'the name of a size, or a number from 0.1 to 2', value, help);
  }
  if (name === 'monitors' && !parseMonitors(value)) return wrongValue(key, '1 or 3', value);
  return undefined;
}

function checkAssignment(assignment: Assignment, layout: Layout): Fault {
  const { key, selector, property } = assignment;
  const controls = layout.matching(selector);
  if (controls.length === 0)
    return isWithoutCopies(assignment, layout) ? undefined : noSuchControl(assignment, layout);
  const settings = [...new Set(controls.flatMap(settingsOf))];
  const setting = settings.find((name) => name.toLowerCase() === property);
  if (setting) return checkValue(assignment, setting, controls, layout);
  const typed = key.slice(-property.length || key.length);
  return {
    message: `"${key}": the ${controls[0]!.kind.name} has no setting "${typed}"`,
    help: hint(typed, settings),
  };
}

/** The keys for the copies of a class may stay while there are none. */
function isWithoutCopies({ selector }: Assignment, { stage }: Layout): boolean {
  const [first = ''] = selector.text.toLowerCase().split(/[/#]/);
  const isNone = ({ key, value }: Assignment): boolean =>
    key.toLowerCase() === `${first}.copies` && value === 0;
  return stage.config.child(first) !== undefined && stage.state.assignments.some(isNone);
}

function noSuchControl({ key, selector }: Assignment, layout: Layout): Fault {
  const { config, subject } = layout.stage;
  const message = `"${key}": ${subject.configClass.name} has no control "${selector.text}"`;
  if (config.child(selector.text)) return { message, help: `Create some with ${selector.text}.copies=1.` };
  const segments = selector.text.split('/');
  const unknown = segments.find((name) => name && layout.matching(new Selector(name)).length === 0) ?? '';
  if (/^(?:profile|ui|mission)$/i.test(unknown))
    return { message, help: `Did you mean "${unknown}Namespace"?` };
  const idcs = layout.controls.filter(({ idc }) => idc >= 0).map(({ idc }) => String(idc));
  const names = /^\d+$/.test(unknown) ? idcs : layout.controls.map(({ name }) => name);
  const rootNames = config.ownClasses().map(({ name }) => name);
  return { message, help: hint(unknown, names, [...NAMESPACES.values(), ...rootNames]) };
}

function checkValue(
  { key, value }: Assignment,
  setting: SettingName,
  controls: Control[],
  layout: Layout,
): Fault {
  const text = String(value);
  const { type } = SETTINGS[setting];
  if (type === 'color' && !parseColor(text)) {
    return wrongValue(
      key,
      'a colour',
      value,
      'Write red, green, blue and alpha as 1,0.5,0,1, or as #AARRGGBB.',
    );
  }
  if (type === 'states') {
    const unknown = wordsOf(value).find((word) => !CONTROL_STATES.some((state) => state === word));
    return unknown ? wrongValue(key, 'the name of a state', value, hint(unknown, CONTROL_STATES)) : undefined;
  }
  if (type === 'number' || type === 'switch') {
    const number = layout.stage.evaluator.evaluate(text).value;
    if (number === undefined) return wrongValue(key, type === 'switch' ? '0 or 1' : 'a number', value);
    const isTooMany = setting === 'copies' && (number < 0 || number > MOST_COPIES);
    return isTooMany ? wrongValue(key, `a number from 0 to ${MOST_COPIES}`, value) : undefined;
  }
  if (setting === 'section') {
    const sections = controls.flatMap((control) => sectionsOf(control, layout.stage));
    const names = sections.flatMap((section) => section.names);
    if (text !== '' && !sectionNamed(sections, text))
      return wrongValue(key, 'a section of its file', value, hint(text, names));
  }
  if (setting === 'in' && !layout.matching(new Selector(text)).some(({ kind }) => kind === GROUP)) {
    const names = layout.controls.filter(({ kind }) => kind === GROUP).map(({ name }) => name);
    return wrongValue(key, 'a controls group', value, hint(text, names));
  }
  return undefined;
}

const wrongValue = (key: string, wanted: string, value: StateValue, help?: string): Fault => ({
  message: `"${key}" takes ${wanted}, not "${value}"`,
  help,
});

function hint(
  typed: string,
  choices: readonly string[],
  unlisted: readonly string[] = [],
): string | undefined {
  const near = suggest(typed, [...choices, ...unlisted]);
  if (near) return `Did you mean "${near}"?`;
  const names = [...new Set(choices)];
  const more = names.length - MOST_NAMES_LISTED;
  if (names.length === 0) return undefined;
  return `Choose one of: ${names.slice(0, MOST_NAMES_LISTED).join(', ')}${more > 0 ? `, and ${more} more` : ''}`;
}
