/** A first-come, first-served limit on how many things run at once. */
export class Slots {
  #waiting: (() => void)[] = [];
  #next = 0;

  constructor(private free: number) {}

  run<T>(work: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const start = (): void => {
        work().then(resolve, reject).then(this.#release, reject);
      };
      if (this.free === 0) this.#waiting.push(start);
      else {
        this.free -= 1;
        start();
      }
    });
  }

  readonly #release = (): void => {
    const wake = this.#waiting[this.#next];
    if (!wake) {
      this.free += 1;
      return;
    }
    // Array.shift is linear on long queues.
    this.#next += 1;
    if (this.#next * 2 >= this.#waiting.length) [this.#waiting, this.#next] = [this.#waiting.slice(this.#next), 0];
    wake();
  };
}
