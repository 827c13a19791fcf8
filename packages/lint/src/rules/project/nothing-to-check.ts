import type { Diagnostic } from '@boresight/base';
import type { Rule } from '../../rule.ts';

export const nothingToCheck: Rule = {
  code: 'nothing-to-check',
  level: 'warning',
  summary: '`check` found no display, pylon icon, overlay or dialog.',
  explanation:
    'Only the configs and stringtables were read, so a pass says nothing of any picture. Most often the ' +
    'path is wrong, or the displays come from a header that was not found.',
};

export const NOTHING_TO_CHECK: Diagnostic = {
  code: nothingToCheck.code,
  severity: nothingToCheck.level,
  message: 'No display, pylon icon, overlay or dialog was found, so only the syntax was checked.',
  help: 'Name the folder, config or header that holds them. boresight list shows what is found.',
};
