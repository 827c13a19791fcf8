import type { ConfigClass } from '@boresight/config';
import { type ControlProperty, controlSpecOf } from '@boresight/gui';
import type { FieldSpec } from './fields.ts';
import { fontsOf } from './fonts.ts';

const FORM_TYPES: Partial<Record<ControlProperty['type'], FieldSpec['type']>> = {
  number: 'number',
  boolean: 'boolean',
  text: 'text',
  texture: 'text',
  font: 'text',
  color: 'color',
};
/** A move keeps the expressions of these, where a typed number would replace them. */
const NOT_TYPED = /^(?:x|y|w|h|type)$/;

/** Those that change what is drawn. */
export function controlFields(control: ConfigClass): FieldSpec[] {
  const properties = controlSpecOf(control)?.properties ?? [];
  return properties.flatMap(({ name, type, summary, unit, choices, isNotDrawn }) => {
    const formType = FORM_TYPES[type];
    if (!formType || isNotDrawn || NOT_TYPED.test(name)) return [];
    const offered = (type === 'font' ? fontsOf(control) : choices)?.map((value) => ({ value, label: value }));
    return {
      name,
      section: type === 'color' ? 'Colours' : 'Control',
      type: formType,
      summary,
      unit,
      choices: offered,
    };
  });
}
