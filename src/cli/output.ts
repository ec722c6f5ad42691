// Prints results to standard output, and notes and problems to standard error.
import { Option } from 'commander';
import { csvLine, type CsvCell } from '../formats/csv-output';
import type { Note } from '../model/session';

export type Format = 'table' | 'csv' | 'json';
export type Row = readonly CsvCell[];

const BATCH_LENGTH = 32_768;

export function formatOption(): Option {
  return new Option('--format <format>', 'how to print the rows').choices(['table', 'csv', 'json']).default('table');
}

/** Text from a data file must not reach the terminal as control codes, or break a line in two. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => (control === '\n' || control === '\t' ? ' ' : '\ufffd'));
}

function shown(cell: CsvCell, amongFractions: boolean): string {
  if (typeof cell !== 'number') return printable(cell ?? '');
  if (Number.isNaN(cell)) return '';
  if (Number.isInteger(cell)) return amongFractions ? cell.toFixed(3) : String(cell);
  return Math.abs(cell) < 0.0005 ? cell.toExponential(2) : cell.toFixed(3);
}

/** A column's heading, rule and cells, all of one width. Nothing for a column with nothing in it. */
function laidOut(name: string, cells: readonly CsvCell[]): string[] | undefined {
  const hasFractions = cells.some((cell) => typeof cell === 'number' && Math.abs(cell % 1) > 0);
  const texts = cells.map((cell) => shown(cell, hasFractions));
  if (texts.length > 0 && texts.every((text) => text === '')) return undefined;
  const width = texts.reduce((most, text) => Math.max(most, text.length), name.length);
  const isNumeric = cells.some((cell) => typeof cell === 'number');
  return [printable(name), '─'.repeat(width), ...texts].map((text) =>
    isNumeric ? text.padStart(width) : text.padEnd(width),
  );
}

/** Numbers are rounded and set to the right. */
export function tableOf(names: readonly string[], rows: readonly Row[]): string {
  const cellsIn = (column: number): CsvCell[] => rows.map((row) => row[column]);
  const columns = names.map((name, i) => laidOut(name, cellsIn(i))).filter((column) => column !== undefined);
  const line = (row: number): string => columns.map((column) => column[row]).join('  ');
  return Array.from({ length: rows.length + 2 }, (_, row) => `${line(row).trimEnd()}\n`).join('');
}

function* csvLines(columns: readonly string[], rows: Iterable<Row>): Iterable<string> {
  yield csvLine(columns);
  for (const row of rows) yield csvLine(row);
}

function* jsonLines(columns: readonly string[], rows: Iterable<Row>): Iterable<string> {
  const keys = columns.map((name) => JSON.stringify(name));
  let separator = '';
  yield '[';
  for (const row of rows) {
    yield `${separator}\n  {${keys.map((key, i) => `${key}:${JSON.stringify(row[i] ?? null)}`).join()}}`;
    separator = ',';
  }
  yield '\n]\n';
}

/** CSV and JSON go out a batch at a time, so that many rows are never held at once. */
export function printRows(format: Format, columns: readonly string[], rows: Iterable<Row>): void {
  if (format === 'table') return void process.stdout.write(tableOf(columns, [...rows]));
  let batch = '';
  for (const line of (format === 'csv' ? csvLines : jsonLines)(columns, rows)) {
    batch += line;
    if (batch.length < BATCH_LENGTH) continue;
    process.stdout.write(batch);
    batch = '';
  }
  process.stdout.write(batch);
}

export function printNote({ level, text }: Note, about?: string): void {
  console.error(printable(`${level === 'info' ? 'note' : level}: ${about ? `${about}: ` : ''}${text}`));
}

/** One line for a file that could not be used. The command carries on, and ends with exit code 1. */
export function printProblem(path: string, message: string): void {
  console.error(printable(`error: ${path}: ${message}`));
  process.exitCode = 1;
}

/** A line of progress that rewrites itself, on a terminal only. Call it with nothing to clear the line. */
export function showProgress(progress?: { done: number; total: number }): void {
  if (!process.stderr.isTTY) return;
  process.stderr.write(progress ? `\x1b[K${progress.done} of ${progress.total} files\r` : '\x1b[K');
}
