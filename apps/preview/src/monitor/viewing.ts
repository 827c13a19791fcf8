import { INTERFACE_SIZES, parseResolution } from '@boresight/display';
import { panelOnScreen } from '@boresight/status-monitor';
import { computed } from '@preact/signals';
import { stored } from '../state/stored.ts';

export const VIEWS = { actual: 'Actual size', screen: 'Whole screen', states: 'All states' } as const;

export const INTERFACE_SIZE_NAMES: Readonly<Record<keyof typeof INTERFACE_SIZES, string>> = {
  verySmall: 'Very small',
  small: 'Small',
  normal: 'Normal',
  large: 'Large',
  veryLarge: 'Very large',
};

const USUAL_RESOLUTION = '1920x1080';

export const view = stored<string>('monitor.view', 'actual');
export const resolutionText = stored<string>('monitor.resolution', USUAL_RESOLUTION);
export const interfaceSize = stored<string>('monitor.interfaceSize', 'normal');
export const backdrop = stored<string>('monitor.backdrop', 'field');
export const vision = stored<string>('monitor.vision', 'full');

export const resolution = computed(
  () => parseResolution(resolutionText.value) ?? parseResolution(USUAL_RESOLUTION)!,
);

/** In the screen's pixels. */
export const panel = computed(() => {
  const size = INTERFACE_SIZES[interfaceSize.value as keyof typeof INTERFACE_SIZES] ?? INTERFACE_SIZES.normal;
  return panelOnScreen(resolution.value, size);
});
