import { join } from 'node:path';
import { parseSquad, SAMPLE_STATES, type Squad, StatusMonitor } from '@boresight/status-monitor';
import { describe, expect, test } from 'vitest';
import { REPOSITORY } from '../../../testing/command.ts';
import { openProject } from '../../library/src/index.ts';
import '../../library/src/vitest.ts';

const squadWith = (settings: object): Squad =>
  parseSquad(JSON.stringify({ settings, units: [] }), 'squad.json');

const OWN_COLORS = {
  text: [1, 0.95, 0.6],
  normal: [0.2, 0.7, 0.3],
  abnormal: [0.9, 0.45, 0.1, 0.5],
  critical: [0.6, 0.2, 0.9],
  outOfRange: [0.1, 0.2, 0.6],
  heart: [0, 0, 0],
};

describe.each(['pills', 'cards'])('the layout %s', (layout) => {
  const project = openProject(join(REPOSITORY, 'fixtures/status-monitor', layout));
  const display = project.displays().map(({ name }) => name);
  // The panel's size at 1080p, with the Normal interface size.
  const shotOf = (squad: Squad) =>
    project.shot({ display, set: new StatusMonitor(squad).stateAt(0), size: 333, background: '#56616c' });

  test.each(SAMPLE_STATES)('$title', async ({ name, from }) => {
    await expect(shotOf(from(squadWith({})))).toMatchBaseline(`${layout} ${name}`);
  });

  test("A player's own colours", async () => {
    const { from } = SAMPLE_STATES.find(({ name }) => name === 'regular-switches-on')!;
    await expect(shotOf(from(squadWith({ colors: OWN_COLORS })))).toMatchBaseline(`${layout} colours`);
  });
});
