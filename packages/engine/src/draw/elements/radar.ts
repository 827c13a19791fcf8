import type { Contact } from '@boresight/flight';
import type { Radar } from '@boresight/parser';
import { Brush } from '../brush.ts';
import { flatProjector } from '../projection.ts';
import type { Scope } from '../stage.ts';
import { ContactSymbols } from './contact-symbols.ts';
import { linePainter } from './line.ts';
import type { Compile, Painter } from './painter.ts';

export function radarPainter(radar: Radar, scope: Scope, compile: Compile): Painter {
  const { signals, list } = scope.stage;
  const project = flatProjector(radar.pos0, radar.pos10, 10);
  const outline = linePainter({ ...radar, type: 'line', lineType: 0 }, scope);
  const symbols = new ContactSymbols(radar.symbols, scope, compile);
  const symbolOf = symbols.chooser(symbolNames);
  const direction = { right: 0, up: 0, forward: 0 };
  const place = { x: 0, y: 0 };
  const moved = new Brush(list);

  const offsetOf = (contact: Contact): ArrayLike<number> =>
    radar.type === 'radar' ? contact.inAircraft : contact.inView;
  const isAhead = (contact: Contact): boolean => offsetOf(contact)[2]! > 0 && contact.kind !== 'missile';

  function brushAt(contact: Contact | undefined, outer: Brush): Brush {
    if (!contact) return outer;
    const offset = offsetOf(contact);
    direction.right = offset[0]!;
    direction.up = offset[1]!;
    direction.forward = offset[2]!;
    project(direction, place);
    return moved.inherit(outer, place.x, place.y);
  }

  return {
    path: outline.path,
    contents: {
      painters: () => symbols.painters,
      brush: (outer) => brushAt(signals.contacts().find(isAhead), outer),
    },
    paint(outer) {
      for (const contact of signals.contacts()) {
        if (isAhead(contact)) (symbolOf(contact) ?? outline).paint(brushAt(contact, outer));
      }
    },
    explain() {
      const count = signals.contacts().filter(isAhead).length;
      return {
        values: [['contacts ahead', String(count)]],
        hiddenBecause: count === 0 ? 'There is no contact ahead.' : undefined,
      };
    },
  };
}

function symbolNames({ kind, side }: Contact): string[] {
  const suffix = side === 'group' ? 'friend' : side;
  return [`points${kind}${suffix}`, `points${kind}`, `pointsunknown${suffix}`, 'pointsunknown', 'points'];
}
