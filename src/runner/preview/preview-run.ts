// Starts a preview's thread, gathers its storyboard, and ends it if the script does not end.
import { Worker } from 'node:worker_threads';
import { workerFile } from '../../bundle';
import { messageOf } from '../../model/errors';
import type { Note } from '../../model/session';
import type { Ending, Screen, Still, Storyboard } from '../../protocol/preview';
import type { LoadCommand } from '../../protocol/stage';
import { codeOf } from '../../store/file-errors';
import { DesignCounter } from './design';
import type { FromPreview, PreviewJob } from './messages';

/** A long experiment may take its time, as long as new screens keep coming. */
const PATIENCE_SECONDS = 20;
const MOST_MEGABYTES = 1024;

export class PreviewRun {
  readonly stills: Still[] = [];
  readonly images = new Map<number, LoadCommand>();
  /** Never rejects: a failure is one of the ways in which a preview ends. */
  readonly ended: Promise<Storyboard>;
  private readonly worker: Worker;
  private readonly screens: Screen[] = [];
  private readonly counter = new DesignCounter();
  private readonly notes: Note[] = [];
  private ending: Ending = { kind: 'running' };
  private seconds = 0;

  constructor(job: PreviewJob, patience = PATIENCE_SECONDS) {
    const resourceLimits = { maxOldGenerationSizeMb: MOST_MEGABYTES };
    this.worker = new Worker(workerFile('preview'), { workerData: job, resourceLimits });
    const timer = setTimeout(() => this.cut(`It showed no new screen for ${patience} seconds.`), 1000 * patience);
    this.worker.on('message', (message: FromPreview) => {
      if (message.kind === 'screen' && message.total > this.screens.length) timer.refresh();
      this.receive(message);
    });
    this.worker.on('error', (error) => {
      if (codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY') this.cut('It ran out of memory.');
      else this.ending = { kind: 'failed', reason: messageOf(error) };
    });
    this.ended = new Promise((resolve) => {
      this.worker.on('exit', () => {
        clearTimeout(timer);
        resolve(this.storyboard);
      });
    });
  }

  /** As far as the run has got. */
  get storyboard(): Storyboard {
    const { screens, counter, seconds, notes, ending } = this;
    return { screens: [...screens], designs: counter.designs, seconds, notes: [...notes], ending };
  }

  stop(): void {
    this.cut('It was stopped.');
  }

  private cut(reason: string): void {
    const last = this.screens.at(-1);
    if (this.ending.kind === 'running') this.ending = { kind: 'cut', reason, line: last?.trial?.line ?? last?.line };
    void this.worker.terminate();
  }

  private receive(message: FromPreview): void {
    switch (message.kind) {
      case 'screen':
        this.screens[message.index] = message.screen;
        this.screens.length = message.total;
        this.seconds = Math.max(this.seconds, message.screen.onset + message.screen.duration);
        return;
      case 'still':
        return void this.stills.push(message.still);
      case 'image':
        return void this.images.set(message.image.asset, message.image);
      case 'trial':
        return this.counter.add(message.trial);
      case 'warning':
        return void this.notes.push({ level: 'warning', text: message.text });
      case 'ended':
        this.ending = message.ending;
        this.seconds = Math.max(this.seconds, message.seconds);
    }
  }
}
