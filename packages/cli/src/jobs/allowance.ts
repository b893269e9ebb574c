/** How many characters of output a lane may make before the first of them is printed. */
const MAX_UNPRINTED = 4 * 2 ** 20;

/** Printed output is reported in portions, since a report to a thread costs a message. */
export const REFUND_PORTION = MAX_UNPRINTED / 16;

/**
 * Bounds the output that waits for a slow consumer, or for an earlier file. It cannot deadlock: a
 * lane takes files in the order of printing, so what it has sent is printed before what it has yet
 * to send.
 */
export class Allowance {
  private unprinted = 0;
  private resume: (() => void) | undefined;

  /** Resolves once the lane may go on. */
  async spend(characters: number): Promise<void> {
    this.unprinted += characters;
    while (this.unprinted > MAX_UNPRINTED) await new Promise<void>((done) => (this.resume = done));
  }

  refund(characters: number): void {
    this.unprinted -= characters;
    this.resume?.();
  }
}
