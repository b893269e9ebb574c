import type { SearchEvent } from '../jobs/events';

/** The one note of a run: the fields that no record of any file had, and the first file's note. */
export class RunNote {
  private readonly hasValue = new Map<string, boolean>();
  private aboutFile: string | undefined;

  add(event: SearchEvent): void {
    if (event.kind === 'note') this.aboutFile ??= event.text;
    if (event.kind !== 'fields') return;
    for (const [name, hasValue] of event.hasValue) {
      this.hasValue.set(name, hasValue || (this.hasValue.get(name) ?? false));
    }
  }

  /** `''` if there is nothing to say. */
  get text(): string {
    const empty = [...this.hasValue].flatMap(([name, has]) => (has ? [] : [JSON.stringify(name)]));
    if (empty.length === 0) return this.aboutFile ?? '';
    const fields = `no record has the field${empty.length > 1 ? 's' : ''} ${empty.join(', ')}`;
    return `${fields}; ${this.aboutFile ?? 'to see why, pass --why'}`;
  }
}
