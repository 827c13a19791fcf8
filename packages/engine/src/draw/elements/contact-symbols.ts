import type { Contact } from '@boresight/flight';
import type { Group } from '@boresight/parser';
import type { Scope } from '../stage.ts';
import type { Compile, Painter } from './painter.ts';

/** Class names to try for a contact, in lower case and the most specific first. */
type Naming = (contact: Contact) => string[];

/** The symbol classes of a radar or a sensor. */
export class ContactSymbols {
  readonly painters: readonly Painter[];
  private readonly byName: ReadonlyMap<string, Painter>;

  constructor(symbols: Readonly<Record<string, Group>>, scope: Scope, compile: Compile) {
    this.byName = new Map(Object.entries(symbols).map(([name, group]) => [name, compile(group, scope)]));
    this.painters = [...this.byName.values()];
  }

  named(name: string): Painter | undefined {
    return this.byName.get(name);
  }

  /** Chooses a contact's symbol. Names are built again only when the contact's identity has changed. */
  chooser(naming: Naming): (contact: Contact) => Painter | undefined {
    const choices = new Map<Contact, Pick<Contact, 'kind' | 'side' | 'threat'> & { painter?: Painter }>();
    return (contact) => {
      const { kind, side, threat } = contact;
      const known = choices.get(contact);
      if (known?.kind === kind && known.side === side && known.threat === threat) return known.painter;
      const painter = naming(contact).flatMap((name) => this.named(name) ?? [])[0];
      choices.set(contact, { kind, side, threat, painter });
      return painter;
    };
  }
}
