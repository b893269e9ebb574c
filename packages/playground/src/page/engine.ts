// HTML parsing is quadratic on some markup, in browsers too, so it runs where it can be stopped.

import type { Answer, Question } from '../messages';

/** The bundled `worker/main.ts`, put here by the build so that the page stays one file. */
declare const WORKER_SOURCE: string;

const TIME_LIMIT_SECONDS = 5;
/** Work this old is dropped for a question about other markup. Newer work is waited for. */
const PATIENCE_MS = 500;

export class Engine {
  private readonly url = URL.createObjectURL(
    new Blob([WORKER_SOURCE], { type: 'text/javascript' }),
  );
  private worker?: Worker;
  private running?: { question: Question; since: number; deadline: number };
  private waiting?: Question;

  /** `onAnswer` hears only about the latest question. */
  constructor(private readonly onAnswer: (answer: Answer) => void) {}

  ask(question: Question): void {
    const { running } = this;
    if (!running) return this.start(question);
    this.waiting = question;
    const isStuck = performance.now() - running.since > PATIENCE_MS;
    if (isStuck && running.question.markup !== question.markup) this.abandon('Superseded');
  }

  private start(question: Question): void {
    if (!this.worker) {
      this.worker = new Worker(this.url);
      this.worker.onmessage = ({ data }: MessageEvent<Answer>) => this.finish(data);
      this.worker.onerror = ({ message }) => this.abandon(message ?? 'The worker did not start.');
    }
    const deadline = window.setTimeout(() => {
      this.abandon(
        `Stopped after ${TIME_LIMIT_SECONDS} seconds. Try less markup, less nesting or a shorter selector.`,
      );
    }, TIME_LIMIT_SECONDS * 1000);
    this.running = { question, since: performance.now(), deadline };
    this.worker.postMessage(question);
  }

  private abandon(reason: string): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.finish({ markupProblem: { reason } });
  }

  private finish(answer: Answer): void {
    const { waiting } = this;
    clearTimeout(this.running?.deadline);
    this.running = this.waiting = undefined;
    if (waiting) this.start(waiting);
    else this.onAnswer(answer);
  }
}
