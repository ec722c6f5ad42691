// Makes the pictures in docs/images from the installed extension in real VS Code. Name scenes to make only those.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './editor/vsix.mjs';
import { watchStroop } from './editor/stroop.mjs';
import { Workbench } from './editor/workbench.mjs';

const DISPLAY = { viewport: { width: 1400, height: 820 }, deviceScaleFactor: 1.5 };
const SETTINGS = { 'workbench.statusBar.visible': false, 'workbench.layoutControl.enabled': false };

function simulate(folder, example, ...flags) {
  const args = [
    join(ROOT, 'dist/cli.js'),
    'run',
    join(ROOT, 'examples', example),
    '--simulate',
    '--seed',
    '1',
    ...flags,
  ];
  execFileSync(process.execPath, args, { cwd: folder, stdio: 'pipe' });
}

async function openExampleStudy(vscode) {
  await vscode.runCommand('Trialdesk: Open example study');
  await (await vscode.webview('summary')).locator('.plot svg').first().waitFor();
}

async function openExampleScript(vscode, command) {
  cpSync(join(ROOT, 'examples/stroop/stroop.m'), join(vscode.folder, 'stroop.m'));
  await vscode.openFile('stroop.m');
  await vscode.runCommand('View: Close Primary Side Bar');
  await vscode.runCommand(command);
}

/** Each scene starts in an empty folder, and calls `shoot` with a name for each picture. */
const SCENES = {
  async summary(vscode, shoot) {
    await openExampleStudy(vscode);
    await vscode.runCommand('Trialdesk: Score all');
    await vscode.notification('Scored').waitFor();
    await vscode.treeItem('P03').click();
    await vscode.treeItem('Session 1').click();
    await vscode.treeItem('P05').click();
    await vscode.page.keyboard.press('Escape');
    await (await vscode.webview('summary')).getByText('Participant P03').waitFor();
    await shoot('summary-light');
    await vscode.setTheme('dark');
    await shoot('summary-dark');
  },

  async group(vscode, shoot) {
    await openExampleStudy(vscode);
    await vscode.runCommand('Trialdesk: Summarise experiment');
    await (await vscode.webview('group')).locator('.plot svg').first().waitFor();
    await shoot('group');
    await vscode.runCommand('Trialdesk: Align items');
    await vscode.pick('P01');
    await vscode.quickInput.filter({ hasText: 'set 2' }).waitFor();
    await vscode.pick('P02');
    await (await vscode.webview('alignment')).locator('.plot svg').first().waitFor();
    await shoot('alignment');
  },

  async pilot(vscode, shoot) {
    await openExampleScript(vscode, 'Trialdesk: Pilot experiment');
    const pilot = await vscode.webview('pilot');
    const stroop = await watchStroop(pilot, vscode.page);
    await stroop.begin();
    for (const delay of [420, 610, 480, 700, 520]) {
      await stroop.nextInk();
      await vscode.page.waitForTimeout(delay);
      await stroop.nameInks(1);
    }
    await stroop.nextInk();
    await shoot('pilot');
  },

  async preview(vscode, shoot) {
    await openExampleScript(vscode, 'Trialdesk: Preview trials');
    await (await vscode.webview('preview')).locator('canvas').first().waitFor();
    await shoot('preview');
  },

  async coding(vscode, shoot) {
    simulate(vscode.folder, 'cued-recall/cuedRecall.m');
    await vscode.showExplorer();
    await vscode.runCommand('Trialdesk: Code responses');
    await vscode.pick('cued-recall');
    const view = await vscode.webview('coding');
    for (const [name, highest] of Object.entries({ correct: '1', closeness: '4' })) {
      await view.getByRole('textbox', { name: 'New scale' }).fill(name);
      await view.getByRole('textbox', { name: 'To', exact: true }).fill(highest);
      await vscode.page.keyboard.press('Enter');
      await view.getByRole('button', { name: `Remove ${name}` }).waitFor();
    }
    await view.getByRole('textbox', { name: 'Your initials' }).fill('R1');
    await vscode.page.keyboard.press('Enter');
    await view.getByText('Response 1 of').waitFor();
    await vscode.page.keyboard.type('141');
    await view.getByText('1 of 8 rated and saved').waitFor();
    await shoot('coding', { x: 0, y: 0, width: DISPLAY.viewport.width, height: 530 });
  },

  async mapping(vscode, shoot) {
    const trial = (i) => [
      i % 2 ? 'incompatible' : 'compatible',
      310 + ((i * 37) % 90),
      480 + 60 * (i % 2) + ((i * 53) % 140),
      +(i % 9 > 0),
    ];
    const rows = [
      ['condition', 'cue_rt', 'target_rt', 'correct'],
      ...Array.from({ length: 80 }, (_, i) => trial(i + 1)),
    ];
    writeFileSync(join(vscode.folder, 'flanker_P01.csv'), rows.join('\n'));
    await vscode.showExplorer();
    await vscode.treeItem('flanker_P01').click();
    const form = await vscode.webview('mapping');
    await form.getByRole('combobox', { name: 'Reaction time' }).selectOption('target_rt');
    await form.getByRole('table', { name: 'Preview' }).waitFor();
    await shoot('mapping');
  },
};

async function play(scene) {
  const scratch = mkdtempSync(join(tmpdir(), 'trialdesk-'));
  const folder = join(scratch, 'my-study');
  mkdirSync(folder);
  const vscode = await Workbench.open(folder, { ...DISPLAY, settings: SETTINGS });
  try {
    await scene(vscode, async (name, clip) => {
      await vscode.page.addStyleTag({ content: '.notifications-toasts, .monaco-hover { display: none !important }' });
      await vscode.page.mouse.move(0, 0);
      await vscode.page.waitForTimeout(700);
      await vscode.page.screenshot({ path: join(ROOT, 'docs/images', `${name}.png`), clip });
      console.log(`docs/images/${name}.png`);
    });
  } finally {
    await vscode.close();
    rmSync(scratch, { recursive: true, force: true });
  }
}

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SCENES)) {
  if (!Object.hasOwn(SCENES, name)) throw new Error(`The scenes are ${Object.keys(SCENES).join(', ')}.`);
  await play(SCENES[name]);
}
