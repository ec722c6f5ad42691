import { describe, expect, test } from 'vitest';
import { lines, read, summarise, utf16 } from '../../support/data';
import { EPRIME_LOG, workbook } from './samples';

describe('PsychoPy', () => {
  const header = 'cond,trials.thisN,ready.rt,key.keys,key.corr,key.rt,key.started,participant,expName,';
  const file = lines(
    header,
    ',,7.5,,,,,04,Simon,',
    "none,0,,['f'],1,[0.53],9.1,04,Simon,",
    'left,1,,None,0,,11.2,04,Simon,',
    'left,2,,j,1,0.41,13.0,04,Simon,',
    'none,3,,j,0,"[0.61, 0.9]",15.1,04,Simon,',
  );

  test('takes the response component that has the trials, with its own accuracy', async () => {
    const { session, means, notes } = await summarise('x.csv', file);
    expect(session).toMatchObject({ participant: '04', experiment: 'Simon', format: 'PsychoPy CSV' });
    expect(means).toEqual({
      rt: 0.516666667,
      acc: 0.5,
      'rt none': 0.57,
      'acc none': 0.5,
      'rt left': 0.41,
      'acc left': 0.5,
    });
    expect(notes).toContain('RT from key.rt (seconds, by the PsychoPy convention); accuracy from key.corr');
    expect(notes).toContain('the first value of a list');
  });

  test('asks when two components have trials', async () => {
    const two = lines('study.rt,test.rt,test.corr', '0.4,1.1,1', '0.5,1.2,0', '0.6,1.3,1');
    await expect(read('x.csv', two)).rejects.toThrow('pass --rt study.rt or --rt test.rt');
    expect((await summarise('x.csv', two, { rt: 'study.rt' })).means).toEqual({ rt: 0.5 });
  });
});

describe('jsPsych', () => {
  const trials = [
    { trial_type: 'preload', trial_index: 0, failed: [] },
    { trial_type: 'keys', trial_index: 1, rt: 50, correct: true, condition: 'a' },
    { trial_type: 'keys', trial_index: 2, rt: null, correct: false, condition: 'a', response: { Q0: 1 } },
    { trial_type: 'keys', trial_index: 3, rt: 70, correct: true, condition: 'b' },
  ];
  const json = JSON.stringify(trials, undefined, 1);

  test.each([
    ['p.json', json],
    ['p.json', JSON.stringify({ trials })],
    ['p.json', json.replace('null', 'NaN')],
    ['p.txt', lines(JSON.stringify(trials.slice(0, 2)), JSON.stringify(trials.slice(2)))],
    ['p.jsonl', lines(...trials.map((trial) => JSON.stringify(trial)))],
    [
      'p.csv',
      lines(
        '"trial_type","trial_index","rt","correct","condition"',
        '"preload","0","","",""',
        '"keys","1","50","true","a"',
        '"keys","2","null","false","a"',
        '"keys","3","70","true","b"',
      ),
    ],
  ])('form %# has milliseconds, however short, and no condition in trial_type', async (name, contents) => {
    const { means } = await summarise(name, contents);
    expect(means).toEqual({ rt: 0.06, acc: 0.666666667, 'rt a': 0.05, 'acc a': 0.5, 'rt b': 0.07, 'acc b': 1 });
  });

  test('damaged JSON is refused with its line', async () => {
    await expect(read('p.json', json.slice(0, json.indexOf('50')))).rejects.toThrow('cut off at line 10');
    await expect(read('p.json', json.replace('50', 'fast'))).rejects.toThrow('damaged at line 10');
    await expect(read('p.json', '['.repeat(100_000))).rejects.toThrow('nested more than 64 deep');
  });
});

test("OpenSesame's running accuracy and mean RT are passed over, and time-outs are pointed out", async () => {
  const { session, means, warnings } = await summarise(
    'subject-3.csv',
    lines(
      'acc,accuracy,avg_rt,correct,correct_keys,correct_response,response,response_time,response_time_keys,response_time_welcome,subject_nr',
      '100,100,400,1,1,z,z,400,400,2100,3',
      '50,50,500,0,0,m,z,600,600,2100,3',
      '33,33,1000,0,0,m,None,2000,2000,2100,3',
    ),
  );
  expect([session.participant, session.format, means]).toEqual(['3', 'OpenSesame CSV', { rt: 1, acc: 0.333333333 }]);
  expect(warnings).toEqual([expect.stringContaining('no response in 1 trial')]);
});

test('Inquisit rows may have fewer stimuli than the header', async () => {
  const { means, warnings } = await summarise(
    'iat.iqdat',
    lines(
      'subject\ttrialcode\tresponse\tcorrect\tlatency\tmeanlatency\tstimulusitem1\tstimulusitem2',
      '5\tflower\t18\t1\t80\t80\t+\trose',
      '5\tinsect\t23\t0\t90\t85\t+',
    ),
  );
  expect(means).toEqual({
    rt: 0.085,
    acc: 0.5,
    'rt flower': 0.08,
    'acc flower': 1,
    'rt insect': 0.09,
    'acc insect': 0,
  });
  expect(warnings).toEqual([]);
});

describe('BIDS events', () => {
  const name = 'sub-07_ses-post_task-nback_run-1_events.tsv';

  test('take their ids from the name', async () => {
    const { session, means } = await summarise(
      name,
      lines('onset\tduration\ttrial_type\tresponse_time', '1\t2\tgo\t0.5', '5\t2\tn/a\t0.7', '9\t2\tgo\tn/a'),
    );
    expect(session).toMatchObject({ participant: '07', session: 'post', experiment: 'nback' });
    expect(means).toEqual({ rt: 0.6, 'rt go': 0.5 });
  });

  test('that break the convention on units are asked about', async () => {
    await expect(read(name, lines('onset\tduration\tresponse_time', '1\t2\t500'))).rejects.toThrow(
      '--rt-unit s or --rt-unit ms',
    );
  });
});

describe('E-Prime', () => {
  const MEANS = { rt: 0.566666667, acc: 0.5, 'rt near': 0.5, 'acc near': 1, 'rt far': 0.7, 'acc far': 0 };
  const EXPORT = lines(
    'C:\\data\\Flanker.emrg2',
    'ExperimentName\tSubject\tSession\tBlock\tLoad\tProcedure[Block]\tRate.RT\tTrial\tCondition\tProcedure[Trial]\tTarget.ACC\tTarget.CRESP\tTarget.RT',
    ...[
      '1 low Short 1000 1 near Probe 1 f 400',
      '1 low Short 1000 2 far Probe 0 f 700',
      '1 low Short 1000 3 far Probe 0 f 0',
      '2 high Long 3000 1 near Probe 1 f 600',
    ].map((row) => `Flanker 012 2 ${row}`.replaceAll(' ', '\t')),
  );

  describe.each([
    ['a log', utf16(EPRIME_LOG)],
    ['a log with no byte-order mark', utf16(EPRIME_LOG, '')],
    ['an export', utf16(EXPORT)],
  ])('%s', (_, contents) => {
    test('gives its trials, with 0 as no response', async () => {
      const { session, means, warnings } = await summarise('f.txt', contents, { rt: 'Target.RT' });
      expect(session).toMatchObject({ experiment: 'Flanker', participant: '012', session: '2' });
      expect([means, warnings]).toEqual([MEANS, []]);
    });

    test("gives trials their block's attributes", async () => {
      const { means } = await summarise('f.txt', contents, { rt: 'Target.RT', cond: ['Procedure[Block]'] });
      expect(means).toMatchObject({ 'rt Short': 0.55, 'rt Long': 0.6 });
    });

    test("counts a block's response once, however many trials the block has", async () => {
      const { means } = await summarise('f.txt', contents, { rt: 'Rate.RT', cond: ['Procedure'] });
      expect(means).toEqual({ rt: 2, 'rt Short': 1, 'rt Long': 3 });
    });
  });

  test('a log cut in mid-frame gives the whole trials, the subject and a warning', async () => {
    const cut = utf16(EPRIME_LOG.slice(0, EPRIME_LOG.indexOf('Target.RT: 600') + 12)).subarray(0, -1);
    const { session, means, warnings } = await summarise('f.txt', cut, { rt: 'Target.RT' });
    expect([session.participant, session.trials.height, means.rt]).toEqual(['012', 3, 0.55]);
    expect(warnings).toEqual([expect.stringMatching(/cut off in the frame that starts on line \d+/)]);
  });
});

describe('workbooks', () => {
  const trials = [
    ['Pilot data'],
    [],
    ['id', 'cond', 'RT', 'correct'],
    ['007', 'a', 400, true],
    ['007', 'a', { formula: 'C4*2', value: 800 }, false],
    ['007', 'b', null, false],
  ];

  test('the sheet with the trials is read, with saved values for formulas', async () => {
    const { session, means, warnings } = await summarise(
      'p.xlsx',
      workbook({ Notes: [['hello']], Data: trials, Copy: trials }),
      { participant: 'id' },
    );
    expect([session.participant, means]).toEqual([
      '007',
      { rt: 0.6, acc: 0.333333333, 'rt a': 0.6, 'acc a': 0.5, 'acc b': 0 },
    ]);
    expect(warnings).toEqual([expect.stringContaining('To score "Copy" too')]);
  });

  test('one that is cut off, or too large to unfold, is refused', async () => {
    await expect(read('p.xlsx', workbook({ Data: trials }).subarray(0, 300))).rejects.toThrow('damaged, cut off');
    const far = '<row r="1000000"><c r="XFD1000000"><v>1</v></c></row>';
    await expect(read('p.xlsx', workbook({ Data: trials }, far))).rejects.toThrow('more than 100 million cells');
  });
});
