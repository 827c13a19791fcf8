import type { Scale } from '@boresight/parser';
import type { Brush } from '../brush.ts';
import { isWithinLimits, NumberFormat } from '../number-format.ts';
import { Readout } from '../readout.ts';
import type { Scope } from '../stage.ts';
import type { Painter } from './painter.ts';

const MOST_TICKS = 1000;
/** Keeps a tick that lies on an end of the tape but for rounding. */
const TICK_TOLERANCE = 1e-9;
const COMPASS = ['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW'];
const BEARING_SOURCES = new Set(['heading', 'cameradir', 'weaponheading', 'windage']);

export function scalePainter(scale: Scale, scope: Scope): Painter {
  const path = scope.pathPrefix + scale.path;
  const readout = new Readout(scale.reading, scope);
  const tape = new Tape(scale, path);
  const fault = faultOf(scale);
  return {
    path,
    paint(brush) {
      if (fault || !brush.isVisible) return;
      tape.windTo(readout.get());
      tape.paintTicks(brush);
      tape.paintLabels(brush);
    },
    explain: () => ({ values: readout.values(), hiddenBecause: fault ?? readout.absence() }),
  };
}

function faultOf({ top, bottom, step, stepSize }: Scale): string | undefined {
  if (step === 0 || stepSize === 0) return 'Neither step nor stepSize may be 0.';
  const ticks = Math.abs((bottom - top) / stepSize);
  return ticks <= MOST_TICKS ? undefined : `It has more ticks than the limit of ${MOST_TICKS}.`;
}

/** Tick i stands for i × `step`. Values grow from `top` towards `bottom`. */
class Tape {
  private readonly spacing: number;
  /** A full circle in the tape's units, or 0 if its values are not bearings. */
  private readonly circle: number;
  /** One for each label on show, so that a label is written only when it changes. */
  private readonly formats: NumberFormat[] = [];
  private tickAtCenter = 0;
  private firstTick = 0;
  private tickCount = 0;

  constructor(
    private readonly scale: Scale,
    private readonly path: string,
  ) {
    const { reading } = scale;
    const isBearing = scale.compassPoints > 0 || BEARING_SOURCES.has(reading.source?.name ?? '');
    this.spacing = (scale.bottom < scale.top ? -1 : 1) * scale.stepSize;
    this.circle = isBearing ? Math.abs(360 * reading.scale) : 0;
  }

  windTo(value: number): void {
    const { top, center, bottom, step } = this.scale;
    this.tickAtCenter = value / step;
    const atTop = this.tickAtCenter + (top - center) / this.spacing;
    const atBottom = this.tickAtCenter + (bottom - center) / this.spacing;
    this.firstTick = Math.ceil(Math.min(atTop, atBottom) - TICK_TOLERANCE);
    const lastTick = Math.floor(Math.max(atTop, atBottom) + TICK_TOLERANCE);
    this.tickCount = Number.isSafeInteger(lastTick) ? lastTick - this.firstTick + 1 : 0;
  }

  paintTicks(brush: Brush): void {
    const { scale } = this;
    brush.beginLine(this.path, scale.width, 0);
    for (let index = 0; index < this.tickCount; index++) {
      const tick = this.firstTick + index;
      if (!isWithinLimits(tick * scale.step, scale)) continue;
      const along = this.positionOf(tick);
      const across = tick % scale.majorLineEach === 0 ? scale.majorTick : scale.minorTick;
      if (scale.isHorizontal) brush.segment(along, across[0], along, across[1]);
      else brush.segment(across[0], along, across[1], along);
    }
    brush.list.endItem();
  }

  paintLabels(brush: Brush): void {
    const { scale } = this;
    let labelCount = 0;
    for (let index = 0; index < this.tickCount; index++) {
      const tick = this.firstTick + index;
      if (tick % scale.numberEach !== 0 || !isWithinLimits(tick * scale.step, scale)) continue;
      this.formats[labelCount] ??= new NumberFormat(scale);
      const shift = this.positionOf(tick) - scale.top;
      const x = scale.isHorizontal ? shift : 0;
      const y = scale.isHorizontal ? 0 : shift;
      brush.beginText(this.path, this.label(tick * scale.step, this.formats[labelCount++]!), scale);
      brush.add(scale.pos[0] + x, scale.pos[1] + y);
      brush.add(scale.right[0] + x, scale.right[1] + y);
      brush.add(scale.down[0] + x, scale.down[1] + y);
      brush.list.endItem();
    }
  }

  private positionOf(tick: number): number {
    return this.scale.center + (tick - this.tickAtCenter) * this.spacing;
  }

  private label(value: number, numbers: NumberFormat): string {
    if (this.circle === 0) return numbers.format(value);
    const turns = value / this.circle;
    const wholeTurns = Math.floor(turns + TICK_TOLERANCE);
    const { compassPoints } = this.scale;
    const point = (turns - wholeTurns) * compassPoints;
    if (compassPoints > 0 && Math.abs(point - Math.round(point)) < TICK_TOLERANCE)
      return COMPASS[(Math.round(point) * COMPASS.length) / compassPoints] ?? 'N';
    return numbers.format(value - wholeTurns * this.circle);
  }
}
