// HTML parsing is quadratic on some markup, in browsers too, and a regular expression can be worse.
// So both run in a worker, where they can be stopped.

import type { Answer, Question, Reading } from '../messages';

/** The bundled `worker/main.ts`, put here by the build so that the page stays one file. */
declare const WORKER_SOURCE: string;

const TIME_LIMIT_SECONDS = 5;
/** Work this old is dropped for a newer question. Younger work is waited for. */
const PATIENCE_MS = 500;

const NO_READING: Reading = { kind: 'reading', rows: [], warnings: [] };

const haveSameTree = (a: Question | undefined, b: Question): boolean =>
  a?.markup === b.markup && a.format === b.format;

export class Engine {
  private readonly url = URL.createObjectURL(
    new Blob([WORKER_SOURCE], { type: 'text/javascript' }),
  );
  private worker?: Worker;
  private running?: { question: Question; since: number; deadline: number };
  private waiting?: Question;
  private reading = NO_READING;
  /** The question whose markup the worker has read. */
  private read?: Question;

  /** `onAnswer` hears only about the latest question. */
  constructor(private readonly onAnswer: (answer: Answer, reading: Reading) => void) {}

  ask(question: Question): void {
    const { running } = this;
    if (!running) return this.start(question);
    this.waiting = question;
    const isStuck = performance.now() - running.since > PATIENCE_MS;
    const needsThisReading = this.isReading() && haveSameTree(running.question, question);
    if (isStuck && !needsThisReading) this.abandon('Superseded.');
  }

  private isReading(): boolean {
    return this.running !== undefined && !haveSameTree(this.read, this.running.question);
  }

  private start(question: Question): void {
    if (!this.worker) {
      this.worker = new Worker(this.url);
      this.worker.onmessage = ({ data }: MessageEvent<Reading | Answer>) => this.receive(data);
      this.worker.onerror = ({ message }) => this.abandon(message ?? 'The worker did not start.');
    }
    const deadline = window.setTimeout(() => {
      const cure = this.isReading() ? 'less markup or less nesting' : 'a simpler selector';
      this.abandon(`Stopped after ${TIME_LIMIT_SECONDS} seconds. Try ${cure}.`);
    }, TIME_LIMIT_SECONDS * 1000);
    this.running = { question, since: performance.now(), deadline };
    this.worker.postMessage(question);
  }

  private receive(message: Reading | Answer): void {
    if (message.kind === 'answer') return this.finish(message);
    this.reading = message;
    this.read = this.running?.question;
  }

  /** Blames the markup or the selector, whichever the worker was busy with. */
  private abandon(text: string): void {
    const wasReading = this.isReading();
    this.worker?.terminate();
    this.worker = this.read = undefined;
    if (wasReading) this.reading = { ...NO_READING, problem: { text } };
    this.finish({ kind: 'answer', problem: wasReading ? undefined : { text } });
  }

  private finish(answer: Answer): void {
    const { waiting } = this;
    clearTimeout(this.running?.deadline);
    this.running = this.waiting = undefined;
    if (waiting) this.start(waiting);
    else this.onAnswer(answer, this.reading);
  }
}
