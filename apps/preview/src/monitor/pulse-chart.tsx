import { type Course, NORMAL_PULSE } from '@boresight/status-monitor';
import type { JSX } from 'preact';
import { durationSeconds, timeSeconds } from './clock.ts';

const HIGHEST_PULSE = 220;
const POINTS = 240;

/** A casualty's pulse over the whole run, with the normal band and a tick for each treatment. */
export function PulseChart({ course, marks }: { course: Course; marks: readonly number[] }): JSX.Element {
  const duration = durationSeconds.value;
  const [low, high] = NORMAL_PULSE;
  const points = Array.from({ length: POINTS + 1 }, (_, at) => {
    const seconds = (duration * at) / POINTS;
    return `${seconds},${-Math.min(HIGHEST_PULSE, course.vitalsAt(seconds).heartRate)}`;
  });
  return (
    <>
      <svg
        class="monitor-chart"
        viewBox={`0 ${-HIGHEST_PULSE} ${duration} ${HIGHEST_PULSE}`}
        preserveAspectRatio="none"
        role="img"
        aria-label="Pulse over time"
      >
        <rect y={-high} width={duration} height={high - low} />
        <path class="marks" d={marks.map((time) => `M${time} 0v-30`).join('')} />
        <polyline points={points.join(' ')} />
        <Playhead />
      </svg>
      <VitalsNow course={course} />
    </>
  );
}

const Playhead = (): JSX.Element => <path class="now" d={`M${timeSeconds.value} 0V${-HIGHEST_PULSE}`} />;

function VitalsNow({ course }: { course: Course }): JSX.Element {
  const { heartRate, bloodMl, openWounds, isConscious, isLineClogged } = course.vitalsAt(timeSeconds.value);
  const words = [
    `Pulse ${Math.floor(heartRate)}`,
    `${(bloodMl / 1000).toFixed(1)} L of blood`,
    `${openWounds} bleeding`,
    !isConscious && 'unconscious',
    isLineClogged && 'clogged',
  ];
  return <p class="monitor-vitals">{words.filter(Boolean).join(' · ')}</p>;
}
