// Gives one name to a column that files spell differently, such as `Stim Type` and `stim_type`.

export function foldedName(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '') || name;
}

/** Remembers the first spelling of each name. */
export class Spellings {
  private readonly byFolded = new Map<string, string>();
  private readonly usual = new Map<string, string>();

  /** The usual spellings of one file's names. Names that the file itself tells apart stay as they are. */
  of(names: readonly string[]): readonly string[] {
    const usual = names.map((name) => this.usual.get(name) ?? this.learn(name));
    return usual.map((name, i) => (usual.indexOf(name) === usual.lastIndexOf(name) ? name : (names[i] ?? name)));
  }

  private learn(name: string): string {
    const usual = this.byFolded.get(foldedName(name)) ?? name;
    this.byFolded.set(foldedName(name), usual);
    this.usual.set(name, usual);
    return usual;
  }
}
