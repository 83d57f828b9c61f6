/** A first-come, first-served limit on how many things run at once. */
export class Slots {
  #waiting: (() => void)[] = [];
  #next = 0;

  constructor(private free: number) {}

  take(): Promise<void> | undefined {
    if (this.free === 0) return new Promise((resolve) => this.#waiting.push(resolve));
    this.free -= 1;
    return undefined;
  }

  release(): void {
    const wake = this.#waiting[this.#next];
    if (!wake) {
      this.free += 1;
      return;
    }
    // Array.shift is linear on long queues.
    this.#next += 1;
    if (this.#next * 2 >= this.#waiting.length) [this.#waiting, this.#next] = [this.#waiting.slice(this.#next), 0];
    wake();
  }
}
