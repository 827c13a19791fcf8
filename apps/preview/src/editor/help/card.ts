import type { Help } from '@boresight/language';

export function element(tag: string, ...children: readonly (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

/** As hover and completion show them. */
export function helpCards(cards: readonly Help[]): HTMLElement {
  return element('div', ...cards.map(helpCard));
}

function helpCard({ title, summary, facts }: Help): HTMLElement {
  const card = element('div', element('pre', element('code', title)));
  card.className = 'editor-help';
  const parts = summary?.split('`').map((part, at) => (at % 2 === 1 ? element('code', part) : part));
  if (parts) card.append(element('p', ...parts));
  if (facts.length > 0) card.append(element('small', facts.join(' · ')));
  return card;
}
