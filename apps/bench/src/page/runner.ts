import type { Notice, Reply, Request } from '../messages/index.js';
import { create } from './dom.js';

/** Milliseconds to wait for the next keystroke before running. */
export const TYPING_PAUSE = 400;

interface Owner {
  readonly onNotice: (notice: Notice) => void;
  readonly onDone?: () => void;
  /** The user asks to take up the work that they stopped. */
  readonly onResume: () => void;
}

/** Runs one request at a time in a Web Worker, and shows its progress with a button to stop it. */
export class Runner {
  private worker: Worker | undefined;
  private isWorking = false;
  private timer: number | undefined;
  private readonly status = create('span', { role: 'status' });
  private readonly button = create('button', { type: 'button' });
  private readonly bar = create('progress', { ariaLabel: 'Progress' });

  constructor(
    private readonly place: HTMLElement,
    private readonly owner: Owner,
  ) {
    place.append(this.status, this.button, this.bar);
    const isRunning = () => place.dataset.state === 'running';
    this.button.onclick = () => (isRunning() ? this.stop() : owner.onResume());
    addEventListener('keydown', ({ key }) => key === 'Escape' && isRunning() && this.stop());
  }

  /** Ends what is under way. After the delay it runs the request, unless there is none to run. */
  start(requestNow: () => Request | undefined, delay = 0): void {
    this.halt();
    this.show('running', 'Starting…');
    this.timer = window.setTimeout(() => {
      const request = requestNow();
      if (!request) return this.show('done');
      this.worker ??= this.spawn();
      this.isWorking = true;
      this.worker.postMessage(request);
    }, delay);
  }

  private stop(): void {
    this.halt();
    this.show('stopped', 'Stopped');
  }

  /** A solve never yields, so the only way to stop one is to end its worker. */
  private halt(): void {
    clearTimeout(this.timer);
    if (!this.isWorking) return;
    this.worker?.terminate();
    this.worker = undefined;
    this.isWorking = false;
  }

  private spawn(): Worker {
    const worker = new Worker(new URL('../worker/index.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (worker === this.worker) this.receive(data);
    };
    worker.onerror = () => {
      if (worker !== this.worker) return;
      this.stop();
      const message = 'The computation broke off. The table may be too large for this browser.';
      this.owner.onNotice({ type: 'fault', fault: { message } });
    };
    return worker;
  }

  private receive(reply: Reply): void {
    if (reply.type === 'progress') return this.show('running', `${reply.task}…`, reply.done);
    if (reply.type !== 'done') return this.owner.onNotice(reply);
    this.isWorking = false;
    this.show('done');
    this.owner.onDone?.();
  }

  private show(state: 'running' | 'stopped' | 'done', status = '', done?: number): void {
    this.place.dataset.state = state;
    this.button.textContent = state === 'running' ? 'Stop' : 'Run again';
    // A screen reader would read the same words out again.
    if (this.status.textContent !== status) this.status.textContent = status;
    if (done === undefined) this.bar.removeAttribute('value');
    else this.bar.value = done;
  }
}
