// Numbers a preview's pictures and images, and sends each only once however often it is shown.
import { createHash } from 'node:crypto';
import type { Still } from '../../protocol/preview';
import type { Command, LoadCommand } from '../../protocol/stage';
import type { DrawOp } from '../../trials/picture';
import type { Send } from './messages';

const MOST_IMAGE_BYTES = 256 * 2 ** 20;

export class Stills {
  /** How many draw operations have been sent. */
  operations = 0;
  private readonly numbers = new Map<string, number>();
  private readonly loaded = new Map<number, LoadCommand>();
  /** Scripts make the same texture again for each trial. The first with its contents stands for them all. */
  private readonly byContents = new Map<string, number>();
  private readonly standIns = new Map<number, number | undefined>();
  private imageBytes = 0;

  constructor(private readonly send: Send) {}

  notice(command: Command): void {
    if (command.kind === 'load') this.loaded.set(command.asset, command);
    if (command.kind === 'unload') this.loaded.delete(command.asset);
  }

  numberOf(shown: Still): number {
    const still = { ...shown, ops: shown.ops.map((op) => this.withSentImage(op)) };
    const key = digest(JSON.stringify(still));
    const known = this.numbers.get(key);
    if (known !== undefined) return known;
    this.operations += still.ops.length;
    this.send({ kind: 'still', still });
    return this.numbers.set(key, this.numbers.size).size - 1;
  }

  private withSentImage(op: DrawOp): DrawOp {
    if (op.kind !== 'image') return op;
    if (!this.standIns.has(op.asset)) this.standIns.set(op.asset, this.sendImage(op.asset));
    const asset = this.standIns.get(op.asset);
    return asset === undefined ? { kind: 'rect', rect: op.rect, color: [128, 128, 128, 255] } : { ...op, asset };
  }

  private sendImage(asset: number): number | undefined {
    const image = this.loaded.get(asset);
    if (!image) return undefined;
    const key = JSON.stringify(image.format) + digest(image.bytes);
    if (this.byContents.has(key)) return this.byContents.get(key);
    if (this.imageBytes + image.bytes.length > MOST_IMAGE_BYTES) {
      this.send({ kind: 'warning', text: 'There are more images than a preview can hold. The rest are grey boxes.' });
      return undefined;
    }
    this.imageBytes += image.bytes.length;
    this.byContents.set(key, asset);
    this.send({ kind: 'image', image });
    return asset;
  }
}

function digest(contents: string | Uint8Array): string {
  return createHash('sha1').update(contents).digest('base64');
}
