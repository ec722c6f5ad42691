// A link to a line of the script.
import './line-link.css';
import type { VNode } from 'preact';
import type { ScriptLine } from '../../src/protocol/pilot';

interface LineLinkProps {
  readonly line: ScriptLine;
  readonly onShow: (line: ScriptLine) => unknown;
}

export function LineLink({ line, onShow }: LineLinkProps): VNode {
  return (
    <button class="link" title={`Go to line ${line.line} of ${line.file}`} onClick={() => void onShow(line)}>
      {line.file.split(/[\\/]/).at(-1)}:{line.line}
    </button>
  );
}
