import { readFileSync, writeFileSync } from 'node:fs';
import { InputError } from '@boresight/base';
import { describe, expect, test } from 'vitest';
import { fixture, MEDICAL } from '../../test/frames.ts';
import { formatCbaSettings, parseCbaSettings } from '../cba-settings.ts';
import { formatSquad, parseSquad } from './file.ts';
import { squadJsonSchema } from './schema.ts';
import { DEFAULT_SETTINGS } from './squad.ts';

const parse = (text: string | Uint8Array) => parseSquad(text, 'squad.json', () => MEDICAL);

function faultOf(text: string | Uint8Array) {
  try {
    parse(text);
  } catch (error) {
    if (error instanceof InputError) return { message: error.message, ...error.details };
    throw error;
  }
  throw new Error('It was accepted');
}

describe('a squad file', () => {
  test('needs only its units', () => {
    expect(parse('{"units": [{}]}')).toEqual({
      settings: DEFAULT_SETTINGS,
      simulation: { seed: 1, clogCoefficient: 0 },
      units: [{ name: '', heartRate: 80, distance: 0 }],
    });
  });

  test('takes comments, a byte-order mark, the ends of each range and a colour without opacity', () => {
    const { settings } = parse(
      '\ufeff// Ours\r\n{"units": [], "settings": {"range": 1000, "updateInterval": 10, "colors": {"heart": [0, 1, 0],},}}',
    );
    const colors = { ...DEFAULT_SETTINGS.colors, heart: [0, 1, 0, 1] };
    expect(settings).toEqual({ ...DEFAULT_SETTINGS, range: 1000, updateInterval: 10, colors });
  });

  test('is written so that it reads back', () => {
    const sample = parse(readFileSync(fixture('squad.json'), 'utf8'));
    const squad = {
      ...sample,
      units: [...sample.units, { name: '[1,2]', heartRate: 1e-7, distance: 0 }],
    };
    expect(parse(formatSquad(squad))).toEqual(squad);
    expect(formatSquad(squad)).toContain('"normal": [0.35, 0.76, 1, 1]');
  });

  const treated = (treatment: unknown) => ({
    units: [{ casualty: { preset: 'Graze', treatments: [treatment] } }],
  });
  test.each([
    [{ units: undefined }, '"units" is missing, and must be a list of units'],
    [{ version: 2 }, 'The squad has version 2, and this Boresight reads up to 1'],
    [{ variant: 'lite' }, '"variant" must be one of "regular", "tl"'],
    [{ variant: 'tl', items: [] }, '"items" and "variant" both choose the monitor'],
    [{ items: ['Radio'] }, '"items[0]" names no class in CfgWeapons: "Radio"'],
    [{ settings: { range: 1000.1 } }, '"settings.range" must be metres from 0 to 1000'],
    [{ settings: { range: -1 } }, '"settings.range" must be metres from 0 to 1000'],
    [{ settings: { updateInterval: 10.1 } }, '"settings.updateInterval" must be seconds from 0 to 10'],
    [{ settings: { updateInterval: -1 } }, '"settings.updateInterval" must be seconds from 0 to 10'],
    [{ settings: { showCross: 1 } }, '"settings.showCross" must be true or false'],
    [
      { settings: { colors: { text: [255, 0, 0] } } },
      '"settings.colors.text[0]" must be a number from 0 to 1',
    ],
    [{ settings: { colors: { text: [1, 0] } } }, '"settings.colors.text" must be red, green, blue'],
    [{ simulation: { seed: 1.5 } }, '"simulation.seed" must be a whole number'],
    [{ units: [{}, { heartRate: '85' }] }, '"units[1].heartRate" must be beats a minute from 0 to 999'],
    [{ units: [{ distance: -1 }] }, '"units[0].distance" must be metres from 0'],
    [{ units: [{ name: 'Two\nlines' }] }, '"units[0].name" must be on one line'],
    [{ units: [{ name: 7 }] }, '"units[0].name" must be a text'],
    [{ units: [{ casualty: { preset: 'Easy' } }] }, '"units[0].casualty.preset" names no preset: "Easy"'],
    [treated({ kind: 'splint', time: 1 }), '"units[0].casualty.treatments[0].kind" must be one of "bandage"'],
    [
      treated({ kind: 'iv', time: 1 }),
      '"units[0].casualty.treatments[0].fluid" is missing, and must be one of',
    ],
    [treated('bandage'), '"units[0].casualty.treatments[0]" must be a treatment'],
  ])('%j is refused', (squad, message) => {
    expect(faultOf(JSON.stringify({ units: [], ...squad })).message).toContain(message);
  });

  test('in UTF-16 or Windows-1252 is read, and in another code page is refused rather than garbled', () => {
    const text = '{"units": [\n{"name": "Müller"}]}';
    expect(parse(Buffer.from(`\ufeff${text}`, 'utf16le')).units[0]!.name).toBe('Müller');
    const legacy = Buffer.from(text, 'latin1');
    expect(parse(Buffer.concat([Buffer.from('/* \xcf\xf3\xeb */', 'latin1'), legacy])).units[0]!.name).toBe(
      'Müller',
    );
    const refusal = { help: 'Save the file as UTF-8.', location: { line: 2 } };
    // Cyrillic in code page 1251, and Polish in 1250.
    for (const name of ['\xcf\xf3\xeb', '\xa3ukasz'])
      expect(faultOf(Buffer.from(text.replace('Müller', name), 'latin1'))).toMatchObject(refusal);
    expect(faultOf(Buffer.concat([Buffer.from('/* Пулемётчик */'), legacy]))).toMatchObject(refusal);
  });

  test('a misspelling is placed, and mended', () => {
    expect(faultOf('{"units": [\n  {"heartrate": 3}]}')).toMatchObject({
      message: 'There is no field "units[0].heartrate"',
      help: 'Did you mean "heartRate"?',
      location: { file: 'squad.json', line: 2, column: 4 },
    });
  });

  test('schemas/squad.schema.json is up to date (UPDATE_SCHEMAS=1 rewrites it)', () => {
    const path = new URL('../../../../schemas/squad.schema.json', import.meta.url);
    if (process.env.UPDATE_SCHEMAS)
      writeFileSync(path, `${JSON.stringify(squadJsonSchema(), undefined, 2)}\n`);
    expect(JSON.parse(readFileSync(path, 'utf8'))).toEqual(squadJsonSchema());
  });
});

describe('CBA settings', () => {
  const read = (text: string) => parseCbaSettings(text, 'cba_settings.sqf', DEFAULT_SETTINGS);

  test('all ten are written under their names, and read back', () => {
    const text = [
      'updateInterval = 0.5',
      'monitorRange = 250',
      'showCross = true',
      'showOOR = false',
      'textColor = [0.1,0,0,1]',
      'normalColor = [0.2,0,0,1]',
      'abnormalColor = [0.3,0,0,1]',
      'OORColor = [0.4,0,0,1]',
      'criticalColor = [0.5,0,0,1]',
      'heartColor = [0.6,0,0,0.5]',
    ]
      .map((line) => `afl_statusmonitor_${line};\n`)
      .join('');
    const { settings, count, faults } = read(text);
    expect([count, faults]).toEqual([10, []]);
    expect(settings).toMatchObject({
      updateInterval: 0.5,
      range: 250,
      showCross: true,
      showOutOfRange: false,
    });
    const reds = Object.entries(settings.colors).map(([name, [red]]) => [name, red]);
    expect(Object.fromEntries(reds)).toEqual({
      text: 0.1,
      normal: 0.2,
      abnormal: 0.3,
      outOfRange: 0.4,
      critical: 0.5,
      heart: 0.6,
    });
    expect(formatCbaSettings(settings)).toBe(text);
  });

  test("a server's whole file gives only the monitor's live lines", () => {
    const { settings, count, faults } = read(
      [
        'force ace_motd = "see https://example.org; afl_statusmonitor_showCross = true;";',
        '// afl_statusmonitor_updateInterval = 1;',
        '/* afl_statusmonitor_updateInterval = 2;',
        '*/ force force AFL_StatusMonitor_MonitorRange=3e2; afl_statusmonitor_showOOR = TRUE // Ours',
        'afl_statusmonitor_heartColor = [',
        '  1, .5, 0];',
      ].join('\r\n'),
    );
    const colors = { ...DEFAULT_SETTINGS.colors, heart: [1, 0.5, 0, 1] };
    expect(settings).toEqual({ ...DEFAULT_SETTINGS, range: 300, showOutOfRange: true, colors });
    expect([count, faults]).toEqual([3, []]);
  });

  test('a bad line is named, and costs only itself', () => {
    const lines = [
      'monitorRange = 2000',
      'showCros = true',
      'textColor = [255,0,0]',
      'showOOR = ',
      'updateInterval = 1',
    ];
    const { settings, faults } = read(lines.map((line) => `afl_statusmonitor_${line};`).join('\n'));
    expect(settings).toEqual({ ...DEFAULT_SETTINGS, updateInterval: 1 });
    expect(faults.map(({ location, message }) => `${location?.line}: ${message}`)).toEqual([
      '1: afl_statusmonitor_monitorRange must be metres from 0 to 1000',
      '2: There is no setting afl_statusmonitor_showCros. Did you mean afl_statusmonitor_showCross?',
      '3: Each part of afl_statusmonitor_textColor must be a number from 0 to 1',
      '4: afl_statusmonitor_showOOR must be true or false',
    ]);
  });
});
