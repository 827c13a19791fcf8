import type { ConfigClass } from '@boresight/config';
import { classesByName, definedChild } from '../ancestry.ts';
import type { Element, Group, Radar, Sensor } from '../scene.ts';
import { ELEMENT, GROUP } from '../spec/elements.ts';
import { readRadar, readSensor } from './contacts.ts';
import { recallElement, rememberElement } from './element-cache.ts';
import type { FaultList } from './fault-list.ts';
import { contactsInSymbol, pastLimit, turretAsElement, unknownType } from './faults.ts';
import { Fields } from './fields.ts';
import { readGroup } from './group.ts';
import { readLine, readPolygon, readPylonIcon, readText } from './leaves.ts';
import { readScale } from './scale.ts';
import type { Surroundings } from './surroundings.ts';

const MOST_NESTED_GROUPS = 64;
/** Symbols are inherited, so a short config can describe a great many elements. */
const MOST_ELEMENTS = 250_000;

/** Reads a `class Draw` and all that it holds. */
export class ElementTree {
  private elementCount = 0;

  constructor(private readonly faults: FaultList) {}

  /** Whatever its `type` says. A group draws only its own classes, which are its `members` by default. */
  group(
    configClass: ConfigClass,
    path: string,
    outer: Surroundings,
    members = configClass.ownClasses(),
  ): Group {
    const fields = new Fields(configClass, this.faults.report);
    const inner = { ...outer, width: fields.number(GROUP.width, outer.width), depth: outer.depth + 1 };
    return readGroup(fields, path, () => {
      const children: Element[] = [];
      for (const member of members) {
        if (!member.isDefined || !this.hasRoomFor(member, inner)) continue;
        const child = this.element(member, `${path}/${member.name}`, inner);
        if (child) children.push(child);
      }
      return children;
    });
  }

  private hasRoomFor(member: ConfigClass, { depth }: Surroundings): boolean {
    if (depth > MOST_NESTED_GROUPS) {
      this.faults.report(
        pastLimit(member, `${MOST_NESTED_GROUPS} nested groups`, "Check that every class ends with '};'."),
      );
      return false;
    }
    if (++this.elementCount === MOST_ELEMENTS + 1)
      this.faults.report(pastLimit(member, `${MOST_ELEMENTS} elements in one display`, 'Split the display.'));
    return this.elementCount <= MOST_ELEMENTS;
  }

  private element(configClass: ConfigClass, path: string, around: Surroundings): Element | undefined {
    const known = recallElement(configClass, path, around);
    if (known && this.elementCount + known.size <= MOST_ELEMENTS) {
      this.elementCount += known.size;
      for (const fault of known.faults) this.faults.report(fault);
      return known.result;
    }
    const elementsBefore = this.elementCount;
    const faultsBefore = this.faults.count;
    const result = this.read(configClass, path, around);
    if (this.elementCount <= MOST_ELEMENTS && !this.faults.isFull) {
      const size = this.elementCount - elementsBefore;
      const faults = this.faults.since(faultsBefore);
      // Such a fault names a class of this display, and the same text may be included in another.
      if (!faults.some(({ lookedIn }) => lookedIn !== undefined))
        rememberElement(configClass, path, around, { result, size, faults });
    }
    return result;
  }

  private read(configClass: ConfigClass, path: string, around: Surroundings): Element | undefined {
    const fields = new Fields(configClass, this.faults.report);
    const written = fields.text(ELEMENT.type);
    const type = written.trim().toLowerCase() || ELEMENT.type.default;
    switch (type) {
      case 'group':
        return this.group(configClass, path, around);
      case 'line':
        return readLine(fields, path, around);
      case 'text':
        return readText(fields, path, around);
      case 'polygon':
        return readPolygon(fields, path, around);
      case 'scale':
        return readScale(fields, path, around);
      case 'pylonicon':
        return readPylonIcon(fields, path, around);
      case 'radar':
      case 'radartoview':
      case 'sensor':
        return this.contactDisplay(type, fields, path, around);
      case 'turret':
      case 'turrettoview':
        this.faults.report(turretAsElement(fields.value(ELEMENT.type)!, written));
        return undefined;
      default:
        this.faults.report(unknownType(fields.value(ELEMENT.type)!, written, 'element'));
        return undefined;
    }
  }

  private contactDisplay(
    type: (Radar | Sensor)['type'],
    fields: Fields,
    path: string,
    around: Surroundings,
  ): Element | undefined {
    const { config } = fields;
    // Each level would draw once for each contact, and could inherit the symbol that holds it.
    if (around.isInSymbol) {
      this.faults.report(contactsInSymbol(config));
      return undefined;
    }
    const own =
      type === 'sensor' ? { type, ...readSensor(fields, around) } : { type, ...readRadar(fields, around) };
    const inner = { ...around, width: own.width, depth: around.depth + 1, isInSymbol: true };
    const symbols: Record<string, Group> = Object.create(null);
    for (const [key, symbol] of classesByName(config)) {
      if (!symbol.isDefined || !this.hasRoomFor(symbol, inner)) continue;
      // A radar asks its symbol for `Draw` by name, so that one may be inherited.
      const draw = type === 'sensor' ? undefined : definedChild(symbol, 'Draw');
      symbols[key] = this.group(symbol, `${path}/${symbol.name}`, inner, draw && [draw]);
    }
    return { ...own, path, symbols };
  }
}
