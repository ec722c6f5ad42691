// `npm start`: builds Trialdesk, shows it at work on the Stroop example, and packages the extension.
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { heading, installAndBuild, node, NPM } from './steps.mjs';

const DATA = 'out/Participant Data';
const quietly = { stdio: ['ignore', 'ignore', 'inherit'] };

installAndBuild();

heading('Simulating three participants on examples/stroop/stroop.m');
rmSync(DATA, { recursive: true, force: true });
node(
  [
    'dist/cli.js',
    'run',
    'examples/stroop/stroop.m',
    '--simulate',
    '--participants',
    '3',
    '--seed',
    '1',
    '--data',
    DATA,
  ],
  quietly,
);

heading('Scoring them');
node(['dist/cli.js', 'score', DATA, '--max-depth', '0']);

heading('Packaging the extension');
node([NPM, 'run', '-s', 'package'], quietly);
console.log(`To install it:\n\n  code --install-extension "${resolve('trialdesk.vsix')}"\n`);
