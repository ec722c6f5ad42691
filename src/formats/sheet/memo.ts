// Remembers results, since a column is asked for its cells many times and a study's files share their headers.

export function once<T>(compute: () => T): () => T {
  let result: { value: T } | undefined;
  return () => (result ??= { value: compute() }).value;
}

const MOST_NAMES = 20_000;

export function byHeader<T>(compute: (name: string) => T): (name: string) => T {
  const results = new Map<string, T>();
  return (name) => {
    if (results.size > MOST_NAMES) results.clear();
    if (!results.has(name)) results.set(name, compute(name));
    return results.get(name) as T;
  };
}
