import { RADIANS_PER_DEGREE } from '@boresight/base';
import type { Contact } from '@boresight/flight';
import type { Sensor } from '@boresight/parser';
import { Brush } from '../brush.ts';
import { Chain, explainChains } from '../chain.ts';
import { type Explanation, showNumber } from '../explanation.ts';
import { compileFormula } from '../readout.ts';
import type { Scope } from '../stage.ts';
import { ContactSymbols } from './contact-symbols.ts';
import type { Compile, Contents, Painter } from './painter.ts';
import { SHOW, showsAsTarget, showsAsThreat, targetSymbolNames, threatSymbolNames } from './sensor-filter.ts';

/** For a vehicle whose sensors are not loaded. */
const GUESSED_SECTOR_DEGREES = 120;
const SECTOR_STEP_DEGREES = 5;
/** Measured in a capture. */
const WEDGE_DEGREES = 31;

type Chooser = (contact: Contact) => Painter | undefined;

/** The contacts from above, nose up, in the box from `pos` to `down`. */
export class SensorPainter implements Painter {
  readonly path: string;
  readonly contents: Contents;
  private readonly corners: readonly [Chain, Chain];
  private readonly rangeMetres: () => number;
  private readonly sectorDegrees: number | undefined;
  private readonly symbols: ContactSymbols;
  private readonly targetSymbol: Chooser;
  private readonly threatSymbol: Chooser;
  private readonly moved: Brush;

  constructor(
    private readonly sensor: Sensor,
    private readonly scope: Scope,
    compile: Compile,
  ) {
    this.path = scope.pathPrefix + sensor.path;
    this.corners = [new Chain(sensor.pos, scope.skeleton), new Chain(sensor.down, scope.skeleton)];
    this.rangeMetres = compileFormula(sensor.rangeMetres, scope);
    this.sectorDegrees = scope.stage.signals.live.vehicle.sensorSectorDegrees;
    this.symbols = new ContactSymbols(sensor.symbols, scope, compile);
    this.targetSymbol = this.symbols.chooser(targetSymbolNames);
    this.threatSymbol = this.symbols.chooser(threatSymbolNames);
    this.moved = new Brush(scope.stage.list);
    this.contents = {
      painters: () => this.symbols.painters,
      brush: (outer) => (this.resolve() ? this.brushAt(0, 0, outer) : outer),
    };
  }

  paint(brush: Brush): void {
    if (!this.resolve()) return;
    const types = this.sensor.showTargetTypes;
    const rangeMetres = this.rangeMetres();
    if (types & SHOW.sectors && brush.isVisible) this.paintSector(brush);
    if (!(rangeMetres > 0)) return;

    for (const contact of this.scope.stage.signals.contacts()) {
      const reach = contact.groundRangeMetres / rangeMetres;
      // A warning receiver knows the bearing of a threat however far away it is.
      if (showsAsThreat(contact, types)) this.paintThreat(contact, Math.min(reach, 1), brush);
      else if (reach <= 1 && showsAsTarget(contact, types)) this.paintTarget(contact, reach, brush);
      if (reach <= 1 && types & SHOW.marked) this.paintMarks(contact, reach, brush);
    }
  }

  explain(): Explanation {
    const placed = explainChains(this.corners, this.resolve());
    const sector = this.sectorDegrees
      ? `${showNumber(this.sectorDegrees)} degrees`
      : `${GUESSED_SECTOR_DEGREES} degrees, a guess: no sensor of the vehicle is loaded`;
    return {
      ...placed,
      values: [['range', `${showNumber(this.rangeMetres())} m`], ['sector', sector], ...placed.values],
    };
  }

  private paintSector(brush: Brush): void {
    const degrees = this.sectorDegrees ?? GUESSED_SECTOR_DEGREES;
    const steps = Math.ceil(degrees / SECTOR_STEP_DEGREES);
    const hasSpokes = degrees < 360;
    brush.beginLine(this.path, this.sensor.width, 0);
    if (hasSpokes) this.add(0, 0, brush);
    for (let step = 0; step <= steps; step++) this.add(degrees * (step / steps - 0.5), 1, brush);
    if (hasSpokes) this.add(0, 0, brush);
    brush.list.endItem();
  }

  private paintThreat(contact: Contact, reach: number, brush: Brush): void {
    const isTracking = contact.threat === 'locking' || contact.threat === 'missile';
    if (isTracking && brush.isVisible && this.sensor.sensorLineWidth > 0) {
      brush.beginLine(this.path, this.sensor.sensorLineWidth, this.sensor.sensorLineType);
      this.add(contact.bearing - WEDGE_DEGREES / 2, 1, brush);
      this.add(0, 0, brush);
      this.add(contact.bearing + WEDGE_DEGREES / 2, 1, brush);
      brush.list.endItem();
    }
    this.threatSymbol(contact)?.paint(this.brushAt(contact.bearing, reach, brush));
  }

  private paintTarget(contact: Contact, reach: number, outer: Brush): void {
    const brush = this.brushAt(contact.bearing, reach, outer);
    const { targetLineLength: length, targetLineWidth } = this.sensor;
    if (brush.isVisible && length !== 0) {
      const course = contact.course * RADIANS_PER_DEGREE;
      brush.beginLine(this.path, targetLineWidth, 0);
      brush.segment(0, 0, length * Math.sin(course), -length * Math.cos(course));
      brush.list.endItem();
    }
    this.targetSymbol(contact)?.paint(brush);
  }

  private paintMarks(contact: Contact, reach: number, outer: Brush): void {
    const brush = this.brushAt(contact.bearing, reach, outer);
    if (contact.isMarked) this.symbols.named('markedtarget')?.paint(brush);
    if (contact.isAssigned) this.symbols.named('assignedtarget')?.paint(brush);
  }

  private resolve(): boolean {
    return this.corners[0].resolve() && this.corners[1].resolve();
  }

  /** `reach` runs from 0 in the middle of the box to 1 at its edge. */
  private xAt(bearing: number, reach: number): number {
    const [from, to] = this.corners;
    return from.x + ((to.x - from.x) * (1 + reach * Math.sin(bearing * RADIANS_PER_DEGREE))) / 2;
  }

  private yAt(bearing: number, reach: number): number {
    const [from, to] = this.corners;
    return from.y + ((to.y - from.y) * (1 - reach * Math.cos(bearing * RADIANS_PER_DEGREE))) / 2;
  }

  private add(bearing: number, reach: number, brush: Brush): void {
    brush.add(this.xAt(bearing, reach), this.yAt(bearing, reach));
  }

  private brushAt(bearing: number, reach: number, outer: Brush): Brush {
    return this.moved.inherit(outer, this.xAt(bearing, reach), this.yAt(bearing, reach));
  }
}
