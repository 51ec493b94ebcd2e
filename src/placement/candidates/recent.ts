import { resultList } from '../world/result-list';

/** The last few things that were added. What stood in the way of one candidate mostly does so for the next. */
export class Recent<T> {
  /** Newest first. Only the first `size` count. */
  readonly items = resultList<T>();
  size = 0;

  constructor(readonly capacity: number) {}

  add(item: T): void {
    const { items } = this;
    if (this.size < this.capacity) items[this.size++] = item;
    for (let i = this.size - 1; i > 0; i--) items[i] = items[i - 1];
    items[0] = item;
  }

  clear(): void {
    this.size = 0;
  }
}
