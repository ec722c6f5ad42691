// Splits delimited text whose writer did not double the quotes within a cell, as the CSV standard asks.
import { InputError } from '../../model/errors';
import { findHeader, type GridRow } from '../sheet/grid';
import { parseRows } from './records';

/** OpenSesame and R put a backslash before a quote. One that ends a cell may be the end of a Windows path. */
function backslashed(text: string, delimiter: string): GridRow[] {
  const doubled = text.replace(/\\"/g, (mark, at: number) => {
    const next = text.slice(at + 2, at + 4);
    return next.startsWith('\n') || next === `${delimiter}"` ? mark : '""';
  });
  return parseRows(doubled, delimiter);
}

/** PsychoPy puts quotes around a cell with a comma, and leaves those within it alone. It never pads a cell. */
function unescaped(text: string): GridRow[] {
  const cell = /(?<=^|,)"(.{0,2000}?)"(?=,(?! )|$)/gm;
  const doubled = text.replace(cell, (_, inner: string) => `"${inner.replaceAll('"', '""')}"`);
  return parseRows(doubled, ',');
}

function attempt(parse: () => GridRow[]): GridRow[] | undefined {
  try {
    return parse();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function isEven(rows: readonly GridRow[] | undefined): rows is GridRow[] {
  const table = rows?.slice(findHeader(rows).index).filter(({ cells }) => cells.join('') !== '');
  return table?.every(({ cells }) => cells.length === table[0]?.cells.length) ?? false;
}

/** Tab-separated writers often leave quotes as they are, so one that opens a cell and swallows lines is plain text. */
function withOpenQuotes(text: string): GridRow[] | undefined {
  const rows = parseRows(text, '\t', { quote: false });
  const isOpen = rows.some(({ cells }) => cells.some((cell) => /^"[^"]*$/.test(cell)));
  return isOpen && isEven(rows) ? rows : undefined;
}

/** Another reading of the quotes is taken only where it makes every row as wide as the header, and the usual does not. */
export function splitRows(text: string, delimiter: string): GridRow[] {
  if (!text.includes('"')) return parseRows(text, delimiter);
  const literal = delimiter === '\t' ? withOpenQuotes(text) : undefined;
  const usual = literal ?? attempt(() => parseRows(text, delimiter));
  if (isEven(usual)) return usual;
  const others = [
    text.includes('\\"') ? attempt(() => backslashed(text, delimiter)) : undefined,
    delimiter === ',' ? attempt(() => unescaped(text)) : undefined,
  ];
  return others.find(isEven) ?? usual ?? parseRows(text, delimiter);
}
