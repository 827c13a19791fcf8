import type { Span } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';

/** The value of the first of these properties that the class has, or else the class itself. */
export const spanOf = (configClass: ConfigClass, ...properties: readonly string[]): Span =>
  properties.map((name) => configClass.value(name)).find((value) => value !== undefined) ?? configClass;
