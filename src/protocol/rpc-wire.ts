// Webview messages travel as JSON plus typed arrays. This carries what JSON would lose: NaN, undefined, maps, errors.

type Tagged =
  | { readonly $wire: 'undefined' }
  | { readonly $wire: 'number'; readonly text: string }
  | { readonly $wire: 'error'; readonly message: string }
  | { readonly $wire: 'map' | 'record'; readonly entries: readonly (readonly [unknown, unknown])[] };

export function toWire(value: unknown): unknown {
  if (value === undefined) return { $wire: 'undefined' };
  if (typeof value === 'number' && !Number.isFinite(value)) return { $wire: 'number', text: String(value) };
  if (value instanceof Error) return { $wire: 'error', message: value.message };
  if (value instanceof Map) return { $wire: 'map', entries: toWire([...value]) };
  if (isTagged(value)) return { $wire: 'record', entries: toWire(Object.entries(value)) };
  return mapChildren(value, toWire);
}

export function fromWire(value: unknown): unknown {
  if (!isTagged(value)) return mapChildren(value, fromWire);
  if (value.$wire === 'undefined') return undefined;
  if (value.$wire === 'number') return Number(value.text);
  if (value.$wire === 'error') return new Error(value.message);
  const entries = fromWire(value.entries) as [string, unknown][];
  return value.$wire === 'map' ? new Map(entries) : Object.fromEntries(entries);
}

function isTagged(value: unknown): value is Tagged {
  return typeof value === 'object' && value !== null && '$wire' in value;
}

function mapChildren(value: unknown, convert: (child: unknown) => unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) return value;
  if (Array.isArray(value)) return value.map(convert);
  return Object.fromEntries(Object.entries(value).map(([key, child]) => [key, convert(child)]));
}
