// A link to a line of the script.
import type { VNode } from 'preact';
import type { ScriptLine } from '../../src/protocol/pilot';
import { host } from './host';

export function LineLink({ line }: { readonly line: ScriptLine }): VNode {
  return (
    <button class="link" title={`Go to line ${line.line} of ${line.file}`} onClick={() => void host.showLine(line)}>
      {line.file.split(/[\\/]/).at(-1)}:{line.line}
    </button>
  );
}
