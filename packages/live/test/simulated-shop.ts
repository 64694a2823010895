// A shop that knows nothing of Recourse: each unit is a number, the last day on which it can be sold.
export interface Rules {
  readonly leadTime: number;
  readonly shelfLife: number;
  readonly issue: 'oldest' | 'freshest';
}

export class Shop {
  today = 0;
  wasted = 0;
  ordered = 0;
  private shelf: number[];
  private readonly deliveries = new Map<number, number>();

  constructor(
    private readonly rules: Rules,
    opening: number,
  ) {
    this.shelf = new Array<number>(opening).fill(rules.shelfLife - 1);
  }

  get onHand(): number {
    return this.shelf.length;
  }

  /** What it has this morning, by the days that are left and the days until delivery. */
  get stock(): { onHand: number[]; onOrder: number[] } {
    const days = (length: number) => Array.from({ length }, (_, t) => this.today + t);
    return {
      onHand: days(this.rules.shelfLife).map(
        (day) => this.shelf.filter((last) => last === day).length,
      ),
      onOrder: days(this.rules.leadTime).map((day) => this.deliveries.get(day) ?? 0),
    };
  }

  take(units: number): void {
    this.shelf.sort((a, b) => (this.rules.issue === 'oldest' ? a - b : b - a));
    this.shelf.splice(0, units);
  }

  day(order: number, demand: number): void {
    const { today, rules } = this;
    this.ordered += order;
    this.deliveries.set(today + rules.leadTime, order);
    for (let n = this.deliveries.get(today) ?? 0; n > 0; n--)
      this.shelf.push(today + rules.shelfLife - 1);
    this.take(demand);
    const kept = this.shelf.filter((last) => last > today);
    this.wasted += this.shelf.length - kept.length;
    this.shelf = kept;
    this.today++;
  }
}
