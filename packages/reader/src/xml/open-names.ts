import type { Name } from './names';

/** The names of the open elements, from the root down. */
export class OpenNames {
  readonly names: Name[] = [];
  /** How many are open of each name. Only a file with a wrong end tag pays for the counting. */
  private counts: Map<string, number> | undefined;

  push(name: Name): void {
    this.names.push(name);
    if (this.counts !== undefined) this.count(name, 1);
  }

  pop(): void {
    const name = this.names.pop()!;
    if (this.counts !== undefined) this.count(name, -1);
  }

  /** It takes the same time at any depth. */
  has(text: string): boolean {
    if (this.counts === undefined) {
      this.counts = new Map();
      for (const name of this.names) this.count(name, 1);
    }
    return this.counts.has(text);
  }

  private count({ text }: Name, change: number): void {
    const count = (this.counts!.get(text) ?? 0) + change;
    if (count === 0) this.counts!.delete(text);
    else this.counts!.set(text, count);
  }
}
