import type { ClassSpec, Evidence, PropertySpec, SourceSpec } from '@boresight/parser/spec';

export type Topic = ClassSpec | PropertySpec | SourceSpec;

const EVIDENCE: Readonly<Record<Evidence, string>> = {
  seen: 'seen in the game',
  wiki: 'documented',
  mods: 'inferred from mods',
  guess: 'a guess',
};

export const kindOf = (topic: Topic): string => ('role' in topic ? topic.role : topic.type);

/** An entry of the spec table, as hover and completion show it. */
export function helpCard(topic: Topic): HTMLElement {
  const card = document.createElement('div');
  card.className = 'editor-help';
  card.append(element('code', topic.name), summaryOf(topic), element('small', factsOf(topic).join(' · ')));
  return card;
}

function summaryOf({ summary }: Topic): HTMLElement {
  const paragraph = document.createElement('p');
  paragraph.append(...summary.split('`').map((part, at) => (at % 2 === 1 ? element('code', part) : part)));
  return paragraph;
}

function factsOf(topic: Topic): string[] {
  const { unit, range, choices, default: fallback, isRequired, hasNoEffect } = topic as Partial<PropertySpec>;
  const facts = [
    kindOf(topic),
    unit && `in ${unit}`,
    range && `${range[0]} to ${range[1]}`,
    choices?.join(', '),
    fallback !== undefined &&
      `default ${Array.isArray(fallback) ? `{${fallback.join(', ')}}` : JSON.stringify(fallback)}`,
    isRequired && 'required',
    hasNoEffect && 'changes nothing that is drawn',
    EVIDENCE[topic.evidence],
  ];
  return facts.filter((fact) => typeof fact === 'string');
}

function element(tag: string, text: string): HTMLElement {
  return Object.assign(document.createElement(tag), { textContent: text });
}
