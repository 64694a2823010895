// What the page and its worker say to each other.
import type { Fault, OrdersNotice, OrdersRequest } from './orders.js';
import type { ResearchNotice, ResearchRequest } from './research.js';

export type { Fault };
export type Request = OrdersRequest | ResearchRequest;

interface Progress {
  readonly type: 'progress';
  readonly task: string;
  /** The share of the task that is done, where that is known. */
  readonly done?: number;
}

/** Each part of the input is told as soon as it is read, so that a later fault can be mended. */
export type Notice =
  OrdersNotice | ResearchNotice | { readonly type: 'fault'; readonly fault: Fault };

/** `done` is the last reply to every request, after a fault too. */
export type Reply = Notice | Progress | { readonly type: 'done' };

export type Notify = (reply: Reply) => void;
