/** Numbers distinct texts from 0, in the order in which they turn up. */
export class Numbering {
  private readonly indexes = new Map<string, number>();

  constructor(...first: readonly string[]) {
    for (const item of first) this.indexOf(item);
  }

  get items(): string[] {
    return [...this.indexes.keys()];
  }

  indexOf(item: string): number {
    let index = this.indexes.get(item);
    if (index === undefined) this.indexes.set(item, (index = this.indexes.size));
    return index;
  }
}
