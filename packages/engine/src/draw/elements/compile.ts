import type { Element } from '@boresight/parser';
import type { Scope } from '../stage.ts';
import { groupPainter } from './group.ts';
import { linePainter } from './line.ts';
import type { Painter } from './painter.ts';
import { polygonPainter } from './polygon.ts';
import { pylonIconPainter } from './pylon-icon.ts';
import { radarPainter } from './radar.ts';
import { scalePainter } from './scale.ts';
import { SensorPainter } from './sensor.ts';
import { textPainter } from './text.ts';

export function compileElement(element: Element, scope: Scope): Painter {
  switch (element.type) {
    case 'group':
      return groupPainter(element, scope, compileElement);
    case 'line':
      return linePainter(element, scope);
    case 'text':
      return textPainter(element, scope);
    case 'polygon':
      return polygonPainter(element, scope);
    case 'scale':
      return scalePainter(element, scope);
    case 'pylonicon':
      return pylonIconPainter(element, scope, compileElement);
    case 'radar':
    case 'radartoview':
      return radarPainter(element, scope, compileElement);
    case 'sensor':
      return new SensorPainter(element, scope, compileElement);
  }
}
