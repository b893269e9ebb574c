// "Restore sample", and the way back from it.

import { byId } from './elements';
import { DEFAULTS } from './examples';
import { readForm, writeForm } from './form';

export class RestoreButtons {
  private readonly restore = byId('restore');
  private readonly back = byId('back');

  constructor(public previousMarkup: string | undefined) {
    this.restore.addEventListener('click', () => this.swapIn(DEFAULTS.markup));
    this.back.addEventListener('click', () => this.swapIn(this.previousMarkup!));
  }

  /** Shows only the buttons that would change something. */
  reflect(markup: string): void {
    this.restore.hidden = markup === DEFAULTS.markup;
    this.back.hidden = this.previousMarkup === undefined;
  }

  private swapIn(markup: string): void {
    const current = readForm().markup;
    this.previousMarkup = current === DEFAULTS.markup ? undefined : current;
    writeForm({ markup });
    // The button that had the focus may be hidden now.
    (this.back.hidden ? this.restore : this.back).focus();
  }
}
