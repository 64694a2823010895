import type { Reply, Request } from '../messages.js';

/** Runs one request at a time in a Web Worker. A new request, or `cancel`, ends the one under way. */
export class Runner {
  isBusy = false;
  private worker: Worker | undefined;

  constructor(private readonly onReply: (reply: Reply) => void) {}

  start(request: Request): void {
    this.cancel();
    this.worker ??= this.spawn();
    this.isBusy = true;
    this.worker.postMessage(request);
  }

  /** A solve never yields, so the only way to stop one is to end its worker. */
  cancel(): void {
    if (!this.isBusy) return;
    this.worker?.terminate();
    this.worker = undefined;
    this.isBusy = false;
  }

  private spawn(): Worker {
    const worker = new Worker(new URL('../worker/index.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (worker !== this.worker) return;
      if (data.type === 'answer' || data.type === 'error') this.isBusy = false;
      this.onReply(data);
    };
    worker.onerror = () => {
      if (worker !== this.worker) return;
      this.cancel();
      this.onReply({
        type: 'error',
        message: 'The computation stopped. Reload the page and try again.',
      });
    };
    return worker;
  }
}
