// Reads JSON trial records, as jsPsych saves them: an array of objects, or one array or object a line.
import { InputError, messageOf } from '../model/errors';
import { checkLimit } from './limits';
import { otherContents, type Reader } from './reader';
import { columnsOfRecords } from './sheet/sheet';
import { namesMeasure } from './sheet/vocabulary';
import { decodeText, linesOf, openingOf } from './text/encoding';

type JsonObject = Record<string, unknown>;

export const jsonReader: Reader = {
  // JATOS exports jsPsych results as .txt.
  extensions: ['.json', '.jsonl', '.ndjson', '.txt'],
  read({ bytes, extension }) {
    if (!extension.includes('json') && !/^\s*(\[\s*)?\{\s*"/.test(openingOf(bytes))) return undefined;
    const { bytes: utf8, notes } = decodeText(bytes);
    const records = parseDocuments(withoutNaN(utf8.toString())).flatMap(recordsIn).map(cellsOf);
    if (records.length === 0) return otherContents('it holds no list of trials');
    const placeOf = (row: number): string => `record ${row + 1}`;
    const columns = columnsOfRecords(records);
    return { kind: 'sheet', sheet: { format: 'JSON', height: records.length, columns, notes, placeOf } };
  },
};

/** Python writes a bare NaN, which JSON does not have. */
function withoutNaN(text: string): string {
  if (!text.includes('NaN')) return text;
  return text.replace(/\\.|"[^"\\]*(?:\\.[^"\\]*)*"?|NaN/g, (token) => (token === 'NaN' ? 'null' : token));
}

/** The parser gives either a position or the text around the fault, and neither where the text just stops. */
function positionOf(error: unknown, text: string): number {
  const [, position, before, around] =
    /position (\d+)|', (\.{3})?"(.*)"(?:\.{3})? is not/s.exec(messageOf(error)) ?? [];
  return around ? text.indexOf(around) + (before ? 10 : 0) : Number(position ?? text.length);
}

function parseDocuments(text: string): unknown[] {
  checkLimit('nesting', depthOf(text));
  try {
    return [JSON.parse(text)];
  } catch (error) {
    const lines = linesOf(text);
    const oneALine = /^\s*[[{].*[\]}]\s*$/.test(lines[0] ?? '') && lines.length > 1;
    if (oneALine) return lines.flatMap((line, i) => (line.trim() === '' ? [] : [parseLine(line, i + 1)]));
    // Settings files allow comments; only what starts as trial data can be damaged trial data.
    const keys = [...text.matchAll(/"([^"\n]{1,60})"\s*:/g)].map((match) => match[1] ?? '');
    if (!/^\s*\[/.test(text) && !keys.some(namesMeasure)) return [];
    const position = positionOf(error, text);
    const line = linesOf(text.slice(0, position)).length;
    const cutOff = position >= text.trimEnd().length;
    throw new InputError(cutOff ? `the JSON is cut off at line ${line}` : `the JSON is damaged at line ${line}`);
  }
}

function parseLine(text: string, line: number): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError(`the JSON on line ${line} is damaged or cut off`);
  }
}

function depthOf(text: string): number {
  let [depth, deepest, inString] = [0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '\\') at++;
    else if (character === '"') inString = !inString;
    else if (inString) continue;
    else if (character === '[' || character === '{') deepest = Math.max(deepest, ++depth);
    else if (character === ']' || character === '}') depth--;
  }
  return deepest;
}

function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Trials are a list, or a list under one key of an object whose plain values then hold for each of them. */
function recordsIn(value: unknown, _index?: number, siblings: readonly unknown[] = []): JsonObject[] {
  if (Array.isArray(value)) return value.flatMap((item: unknown) => (isObject(item) ? [item] : recordsIn(item)));
  if (!isObject(value)) return [];
  const holdsTrials = (item: unknown): boolean => isObject(item) && Object.keys(item).some(namesMeasure);
  const list = Object.values(value).find((item) => Array.isArray(item) && item.some(holdsTrials));
  if (!list) return siblings.length > 1 ? [value] : [];
  const shared = Object.fromEntries(Object.entries(value).filter(([, item]) => typeof item !== 'object'));
  return recordsIn(list).map((record) => ({ ...shared, ...record }));
}

/** Lists and objects stay as JSON text, as they do in jsPsych's own CSV. */
function cellsOf(record: JsonObject): Map<string, string> {
  const textOf = (value: unknown): string =>
    typeof value === 'string' ? value : value === null ? '' : JSON.stringify(value);
  return new Map(Object.entries(record).map(([key, value]) => [key, textOf(value)]));
}
