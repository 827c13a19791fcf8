import type { Text } from '@boresight/parser';
import { Chain, explainChains } from '../chain.ts';
import { type Explanation, showNumber } from '../explanation.ts';
import { isWithinLimits, NumberFormat } from '../number-format.ts';
import { Readout, sourceIn } from '../readout.ts';
import { sourceLabel } from '../source-signals.ts';
import type { Scope } from '../stage.ts';
import type { Painter } from './painter.ts';

/** What a text says. The empty string hides it. */
interface Wording {
  get(): string;
  explain(): Explanation;
}

export function textPainter(text: Text, scope: Scope): Painter {
  const path = scope.pathPrefix + text.path;
  const pos = new Chain(text.pos, scope.skeleton);
  const right = new Chain(text.right, scope.skeleton);
  const down = new Chain(text.down, scope.skeleton);
  const wording = wordingOf(text, scope);
  return {
    path,
    paint(brush) {
      const words = brush.isVisible ? wording.get() : '';
      if (words === '') return;
      brush.beginText(path, words, text);
      pos.addTo(brush);
      right.addTo(brush);
      down.addTo(brush);
      brush.list.endItem();
    },
    explain() {
      const said = wording.explain();
      const placed = explainChains([pos, right, down], pos.resolve() && right.resolve() && down.resolve());
      const emptiness = wording.get() === '' ? 'Its text is empty.' : undefined;
      return {
        ...placed,
        values: [['text', wording.get()], ...said.values, ...placed.values],
        hiddenBecause: said.hiddenBecause ?? placed.hiddenBecause ?? emptiness,
      };
    },
  };
}

function wordingOf(text: Text, scope: Scope): Wording {
  const source = sourceIn(scope, text.reading.source);
  if (source?.name === 'static') return { get: () => text.text, explain: () => ({ values: [] }) };
  const signal = source && scope.stage.signals.text(source, text.text, text.reading.refreshSeconds);
  if (!signal) return numberWording(text, scope);
  return {
    get: () => signal.get(),
    explain: () => ({
      values: [[sourceLabel(source), signal.get()]],
      hiddenBecause: signal.get() === '' ? `The source ${sourceLabel(source)} is empty.` : undefined,
    }),
  };
}

function numberWording(text: Text, scope: Scope): Wording {
  const readout = new Readout(text.reading, scope);
  const numbers = new NumberFormat(text);
  return {
    get() {
      const value = readout.get();
      return isWithinLimits(value, text) ? numbers.format(value) : '';
    },
    explain() {
      const value = readout.get();
      const limit = value < (text.min ?? -Infinity) ? `below min (${text.min})` : `above max (${text.max})`;
      const excess = isWithinLimits(value, text)
        ? undefined
        : `Its value, ${showNumber(value)}, is ${limit}.`;
      return { values: readout.values(), hiddenBecause: readout.absence() ?? excess };
    },
  };
}
