import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import type { TextOp } from '../../../src/trials/picture';
import { trialdesk } from '../../support/cli';
import { ROOT, scratch } from '../../support/files';
import { experiment } from '../toolbox/experiment';

type Snippet = { prefix: string; body: string[] };

const snippets: Snippet[] = Object.values(JSON.parse(readFileSync(join(ROOT, 'snippets/matlab.json'), 'utf8')));

/** The text that VS Code inserts, with `atCursor` where it leaves the cursor. */
function expand(prefix: string, atCursor = '') {
  const defaults = new Map([['0', atCursor]]);
  const body = snippets.find((snippet) => snippet.prefix === prefix)!.body.join('\n');
  return body.replace(/\$\{(\d+):([^}]*)\}|\$(\d+)/g, (_, number, text, mirrored) => {
    if (number) defaults.set(number, text);
    return defaults.get(number ?? mirrored) ?? expect.fail(`$${mirrored} of ${prefix} has no default`);
  });
}

const lines = (...parts: string[]) => parts.join('\n');
const inWindow = (...parts: string[]) => lines('window = easyLaunch();', ...parts);
const inSession = (...parts: string[]) => expand('setup', lines(...parts));
const print = (format: string, ...values: string[]) => `fprintf('=> ${format}\\n', ${values.join(', ')});`;
const tally = (d: string) => print('%d trials, %d right', `height(${d}.trials)`, `sum(${d}.trials.acc)`);
const timed = (code: string) => lines("start = Screen('Flip', window);", code, print('%.1f s', 'GetSecs - start'));
const rated = (name: string, words: string) =>
  lines(
    `${name} = initEasyKeys('${name}', participantId(), 'default_respmap', respmap, 'stimmap', stimmap, 'prompt_dur', 2);`,
    `for word = {${words}}, ${name} = easyKeys(${name}, 'stim', word{1}); end`,
  );

/** For each snippet: a script that has it where its description says it goes, and what that script should print. */
const USES: Record<string, [script: string, printed: string]> = {
  experiment: [lines(expand('experiment'), tally('d')), '=> 8 trials, 8 right'],
  setup: [lines(expand('setup'), tally('d')), '=> 0 trials, 0 right'],
  keytrial: [inSession(expand('keytrial'), print('%s', 'd.trials.resp_str{1}')), '=> yes'],
  choicetrial: [inSession(expand('choicetrial'), print('%s', 'd.trials.resp_str{1}')), '=> Lisbon'],
  practicetrial: [inWindow(expand('practicetrial'), print('%d', 'correct && milliseconds > 100')), '=> 1'],
  typedtrials: [inWindow(expand('typedtrials'), tally('recall')), '=> 2 trials, 2 right'],
  slidertrials: [inWindow(expand('slidertrials'), print('%d', 'sum(ismember(ratings.trials.resp, 1:7))')), '=> 3'],
  dragtrial: [inWindow(expand('dragtrial'), print('%d', 'size(sorting.trials.resp_input_vec{1}, 2)')), '=> 11'],
  mousetrial: [inWindow(expand('mousetrial'), print('%s', 'tracking.trials.exit_code{1}')), '=> user_response'],
  respmap: [lines(expand('respmap'), print('%s', 'respmap.inputs{2}')), '=> j'],
  condmap: [lines(expand('condmap'), print('%s', 'condmap.descriptors{2}')), '=> incongruent'],
  stimmap: [lines(expand('stimmap'), print('%d', 'stimmap.values(3)')), '=> 3'],
  factorial: [
    inWindow(
      expand('factorial'),
      print('%d of %d', "sum(strcmp(d.trials.cond_str, 'right_same'))", 'height(d.trials)'),
    ),
    '=> 3 of 12',
  ],
  blocks: [inSession(expand('blocks'), print('%s', 'mat2str(d.trials.nesting{end})')), '=> [2 3]'],
  instructions: [inWindow(expand('instructions'), '[~, ~, keys] = KbCheck;', print('%s', 'KbName(keys)')), '=> space'],
  fixation: [inWindow(timed(expand('fixation'))), '=> 0.5 s'],
  feedback: [inSession(expand('keytrial'), timed(expand('feedback'))), '=> 0.4 s'],
  score: [lines(expand('experiment', expand('feedback')), expand('score')), 'Accuracy 100%, mean RT '],
  align: [
    lines(
      expand('respmap'),
      expand('stimmap'),
      rated('before', "'GARDEN', 'PENCIL', 'WINTER'"),
      rated('after', "'WINTER', 'GARDEN'"),
      expand('align'),
    ),
    '2 items paired, 1 unpaired',
  ],
};

it.each(snippets.map(({ prefix }) => prefix))('%s runs with its defaults', (prefix) => {
  const [script, printed] = USES[prefix];
  const run = experiment(script);
  expect(run.warnings).toBe('');
  expect(run.printed).toContain(printed);
});

it('feedback leaves the colour of the next stimulus alone', () => {
  const { screens } = experiment(expand('experiment', expand('feedback')));
  const [first, feedback, , second] = screens.slice(2).map(({ ops }) => (ops[0] as TextOp).color);
  expect(feedback).not.toEqual(first);
  expect(second).toEqual(first);
});

it('no snippet draws a diagnostic', () => {
  const files = Object.fromEntries(Object.entries(USES).map(([prefix, [script]]) => [`uses_${prefix}.m`, script]));
  const { status, stdout } = trialdesk(['check', ...Object.keys(files)], { cwd: scratch(files) });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});

it('the walkthrough and the tutorial name every snippet', () => {
  for (const page of ['media/walkthrough/write.md', 'docs/tutorial.md']) {
    const text = readFileSync(join(ROOT, page), 'utf8');
    expect(snippets.filter(({ prefix }) => !text.includes(`\`${prefix}\``))).toEqual([]);
  }
});
