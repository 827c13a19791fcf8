import { InputError } from '@boresight/base';
import type { Display } from '@boresight/display';
import type { Project } from '../project.ts';
import type { ShotRequest } from '../request/shot-request.ts';
import { chosenSeat, type SeatChoice } from './choose-seat.ts';
import { mfdsAmong } from './seat.ts';

/** A client keeps its view, vehicle and seat as it goes from one display to another. This drops what no longer fits. */
export function fittingRequest(
  project: Project,
  request: ShotRequest,
  displays: readonly Display[],
): ShotRequest {
  const { vehicle, seat, view } = request;
  const mfds = mfdsAmong(displays);
  function fits(choice: SeatChoice): boolean {
    try {
      const chosen = chosenSeat(project, choice, displays);
      return mfds.every((display) => chosen?.displays.includes(display));
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  }
  const choices: SeatChoice[] = (vehicle ?? seat) === undefined ? [] : [{ vehicle, seat }, { vehicle }];
  const isInSeat = mfds.length > 0 && mfds.length === displays.length;
  return {
    ...request,
    view: isInSeat ? view : undefined,
    vehicle: undefined,
    seat: undefined,
    ...choices.find(fits),
  };
}
