import { spawnSync } from 'node:child_process';
import {
  appendFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { describe, expect, it } from 'vitest';
import { findUnfinished, readRun } from '../../../src/store/journal-runs';
import { logBeside } from '../../../src/store/journal-writer';
import { CLI, trialdesk } from '../../support/cli';
import { scratch } from '../../support/files';
import { attempt, columnIn, experiment, press, sessionAt, type Setting } from './experiment';

const init = (names = "'task', participantId()") =>
  `initEasyKeys(${names}, 'default_respmap', makeMap({'yes', 'no'}, [1 0], {'y', 'n'}), 'prompt_dur', 2)`;
const TEN_TRIALS = `d = ${init()}; d = startSession(d); for i = Shuffle(1:10), d = easyKeys(d, 'stim', num2str(i)); end, endSession(d);`;
const folderOf = (run: ReturnType<typeof attempt>) =>
  relative(run.folder, dirname(run.journals[0])).replaceAll(sep, '/');

/** Stops the run as quitting does: with something that no script can catch. */
function quitAfter(trials: number): Setting {
  let done = 0;
  return {
    onTrial() {
      if (++done === trials) throw new Error('quit');
    },
  };
}

describe('where a session is saved', () => {
  it.each([
    ['participant', '', 'data/Raw/task/P01'],
    ['participant', ", 'mine'", 'mine'],
    ['pilot', ", 'mine'", 'data/Pilot/task/P01'],
    ['simulated', '', 'data/Pilot/task/P01'],
  ] as const)('a %s run with save_dir "%s" goes to %s, and is labelled', (mode, saveDir, folder) => {
    const run = experiment(`d = easyKeys(${init(`'task', 'P01'${saveDir}`)});`, { mode });
    expect([folderOf(run), run.session.origin]).toEqual([folder, mode]);
    expect(readFileSync(logBeside(run.journals[0]), 'utf8')).toMatch(new RegExp(`\t${mode}\n$`));
  });

  it('names cannot lead out of the data folder, and are kept as given', () => {
    const run = experiment(`d = ${init("'../..', '/etc/007'")};`);
    expect(folderOf(run).split('/')).toEqual(['data', 'Pilot', expect.stringMatching(/~/), expect.stringMatching(/~/)]);
    expect(run.session).toMatchObject({ experiment: '../..', participant: '/etc/007' });
  });

  it('a second run never overwrites the first', () => {
    const first = experiment(TEN_TRIALS);
    const before = readFileSync(first.journals[0]);
    const second = experiment(TEN_TRIALS, { folder: first.folder });
    expect(readFileSync(first.journals[0])).toEqual(before);
    expect(readdirSync(dirname(second.journals[0]))).toHaveLength(4);
  });

  it('simulated participants get their own ids, and a preview writes nothing', () => {
    expect(experiment(`${init("'task', 'fixed'")};`, { forceParticipant: true }).session.participant).toBe('P01');
    expect(existsSync(experiment(TEN_TRIALS, { save: false }).dataFolder)).toBe(false);
  });
});

it('a simulated participant with an id of their own is still found by the name in the script', () => {
  const source = `easyKeys(${init("'task', 'fixed'")}); s = easyScore({'task', 'fixed'}); note(s.trials.ppt_name)`;
  expect(experiment(source, { forceParticipant: true }).noted).toEqual([['P01']]);
});

describe('saving', () => {
  it('has each trial in the journal before the script hears of it', () => {
    const heights: number[] = [];
    let journal = '';
    experiment(TEN_TRIALS, {
      onSession: (path) => (journal = path),
      onTrial: () => heights.push(sessionAt(journal).trials.height),
    });
    expect(heights).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
  });

  it("keeps users' text as text in the log, on one line a trial", () => {
    const run = experiment(`d = ${init()}; d = easyKeys(d, 'stim', sprintf('=SUM(1)\\tx\\ny'), 'cond', '红色');`, {
      inputs: press('y', 0.5),
    });
    expect(readFileSync(logBeside(run.journals[0]), 'utf8').split('\n')).toEqual([
      'trial\tons(s)\tstim_id\tstim\tcond\tdur\trt\tacc\tresp\tcresp\torigin',
      expect.stringMatching(/^1\t0\t1\t'=SUM\(1\) x y\t红色\t[\d.]+\t0\.5\t1\tyes\t\tsimulated$/),
      '',
    ]);
    expect(run.column('stim')).toEqual(['=SUM(1)\tx\ny']);
  });

  const guarded = `try, ${TEN_TRIALS} catch, end, note('went on')`;

  it('stops before the first trial if the folder cannot be written, even inside try', () => {
    const run = attempt(guarded, { files: { data: 'a file in the way' } });
    expect(run.error?.message).toMatch(/^Cannot save to .*data.*: part of the path is a file/);
    expect(run.noted).toEqual([]);
  });

  it.skipIf(!existsSync('/dev/full'))('stops when the disk fills up, and keeps the trials so far', () => {
    let journal = '';
    const run = attempt(guarded, {
      onSession: (path) => (journal = path),
      onTrial: () => (rmSync(logBeside(journal)), symlinkSync('/dev/full', logBeside(journal))),
    });
    expect(run.error?.message).toContain('the disk is full');
    expect([run.noted, sessionAt(journal).trials.height, sessionAt(journal).unfinished]).toEqual([[], 2, true]);
  });

  it.skipIf(process.platform === 'win32')('stops when the journal itself has no room, and resumes once it has', () => {
    const cwd = scratch({
      'task.m': `d = ${init()}; for i = 1:200, try, d = easyKeys(d); catch, end, fprintf('%d\\n', i); end`,
    });
    const run = ['run', 'task.m', '--simulate', '--data', 'data'];
    // With the signal ignored, a write past the limit is cut short and then fails, as on a full disk.
    const limited = ['-c', 'trap "" XFSZ; ulimit -f 40; exec "$@"', 'sh', process.execPath, CLI, ...run];
    const { status, stdout, stderr } = spawnSync('sh', limited, { cwd, encoding: 'utf8' });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/Cannot save to \S+\.jsonl: .*largest size/)]);

    const journal = findUnfinished(join(cwd, 'data'), 'task.m')!;
    const finished = stdout.trim().split('\n').length;
    expect(finished).toBeGreaterThan(5);
    expect(sessionAt(journal)).toMatchObject({ unfinished: true, trials: { height: finished } });

    expect(trialdesk([...run, '--resume'], { cwd }).status).toBe(0);
    expect(sessionAt(journal)).toMatchObject({ unfinished: false, trials: { height: 200 } });
  });

  it('stops if something else writes to the journal', () => {
    let journal = '';
    const run = attempt(guarded, {
      onSession: (path) => (journal = path),
      onTrial: () => appendFileSync(journal, '\n'),
    });
    expect(run.error?.message).toContain('another program or run has changed it');
  });
});

describe('participant ids', () => {
  it('are one whatever their spaces and accents, and a second session or another id draws a warning', () => {
    const first = attempt(`${init("'task', 'Zoe\u0308 '")};`, { mode: 'participant' });
    const second = attempt(`${init("'task', 'Zo\u00eb'")};`, { mode: 'participant', folder: first.folder });
    expect([first.session.participant, second.session.participant]).toEqual(['Zo\u00eb', 'Zo\u00eb']);
    expect(first.warnings).toMatch(/^[^\n]*started for 'P01', but the script names[^\n]*\n$/);
    expect(second.warnings).toContain('already has 1 session of task');
  });
});

describe('resuming', () => {
  const resume = (source: string, { folder, journals }: ReturnType<typeof attempt>, setting?: Setting) =>
    attempt(source, { folder, resume: readRun(journals.at(-1)!), ...setting });

  it('replays three trials, carries on with the other seven, and only ever appends', () => {
    const first = attempt(TEN_TRIALS, quitAfter(3));
    const [before, rts] = [readFileSync(first.journals[0], 'utf8'), first.column('rt')];
    expect(first.session).toMatchObject({ unfinished: true, trials: { height: 3 } });
    expect(findUnfinished(first.dataFolder, 'task.m', { participant: 'P01' })).toBe(first.journals[0]);
    expect(findUnfinished(first.dataFolder, 'task.m', { participant: 'P02' })).toBeUndefined();

    const second = resume(TEN_TRIALS, first);
    expect([second.error, second.journals, second.session.unfinished]).toEqual([undefined, first.journals, false]);
    expect(new Set(second.column('stim')).size).toBe(10);
    expect(second.column('rt').slice(0, 3)).toEqual(rts);
    expect(readFileSync(first.journals[0], 'utf8').startsWith(before)).toBe(true);
    expect(findUnfinished(first.dataFolder, 'task.m')).toBeUndefined();
  });

  it('runs a torn trial again, and mends the log', () => {
    const first = attempt(TEN_TRIALS, quitAfter(3));
    const [journal, log] = [first.journals[0], logBeside(first.journals[0])];
    truncateSync(journal, readFileSync(journal).length - 40);
    truncateSync(log, readFileSync(log, 'utf8').indexOf('\n2\t') + 4);
    const { session } = resume(TEN_TRIALS, first);
    expect(session.notes).toEqual([{ level: 'info', text: expect.stringContaining('resumed after 2 trials') }]);
    expect(
      readFileSync(log, 'utf8')
        .trim()
        .split('\n')
        .map((line) => line.split('\t')[3]),
    ).toEqual(['stim', ...columnIn(session, 'stim')]);
  });

  it('finds every session of the run, even after the data folder has moved', () => {
    const source = `a = ${init("'study', 'P01'")}; b = ${init("'test', 'P01'")}; for i = 1:3, a = easyKeys(a); b = easyKeys(b); end`;
    const first = attempt(source, quitAfter(3));
    const moved = join(scratch(), 'moved');
    renameSync(first.dataFolder, moved);
    const second = attempt(source, { resume: readRun(findUnfinished(moved, 'task.m')!) });
    expect(second.journals.map(sessionAt)).toMatchObject(
      ['study', 'test'].map((experiment) => ({ experiment, trials: { height: 3 }, unfinished: false })),
    );
  });

  it('finds a damaged journal, so that the damage is reported', () => {
    const { journals, dataFolder } = attempt(TEN_TRIALS, quitAfter(3));
    writeFileSync(journals[0], readFileSync(journals[0], 'utf8').replace('{"record":"trial"', '{"rec'));
    expect(() => readRun(findUnfinished(dataFolder, 'task.m')!)).toThrow('damaged');
  });

  it('finds a session that save_dir put elsewhere', () => {
    const first = attempt(`easyKeys(${init("'task', 'P01', 'mine'")});`, { mode: 'participant', ...quitAfter(1) });
    expect(findUnfinished(first.dataFolder, 'task.m')).toBe(first.journals[0]);
  });

  it.each([
    ['other stimuli', TEN_TRIALS.replace('1:10', '11:20'), 'the stimulus of trial 1'],
    [
      'other values',
      TEN_TRIALS.replace(/makeMap\((\{.*?\}), .*?, \{/, 'makeMap($1, [5 6], {'),
      "response's value of trial 1",
    ],
    ['another time limit', TEN_TRIALS.replace(/'prompt_dur', [\d.]+/, "'prompt_dur', 9"), 'prompt_dur was'],
    ['another name', TEN_TRIALS.replace("'task'", "'other'"), "exp_name was 'task' and is now 'other'"],
    ['fewer trials', TEN_TRIALS.replace('end, endSession(d)', 'break; end'), 'ended after 1 of the 3 recorded trials'],
  ])('refuses a script with %s, and leaves the journal alone', (_, changed, message) => {
    const first = attempt(TEN_TRIALS, quitAfter(3));
    const before = readFileSync(first.journals[0]);
    expect(resume(changed, first).error?.message).toContain(message);
    expect(readFileSync(first.journals[0])).toEqual(before);
  });
});
