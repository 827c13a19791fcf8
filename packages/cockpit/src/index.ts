export type { Outside } from '@boresight/graphics';
