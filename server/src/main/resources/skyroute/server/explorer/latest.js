/** How long a task may hold up a newer one. */
const PATIENCE_MS = 300;

/**
 * Runs one task at a time and skips all but the newest of those that wait. A slider that is
 * dragged thus gets a steady flow of answers, in order, and cannot flood the server.
 */
export class Latest {
  /** @type {AbortController | undefined} */
  #running;
  /** @type {((signal: AbortSignal) => Promise<void>) | undefined} */
  #waiting;
  #onFailure;

  /** @param {(error: unknown) => void} onFailure not told of a task that was cut short */
  constructor(onFailure) {
    this.#onFailure = onFailure;
  }

  /** @param {(signal: AbortSignal) => Promise<void>} task */
  run(task) {
    this.#waiting = task;
    const running = this.#running;
    if (running) setTimeout(() => running.abort(), PATIENCE_MS);
    else void this.#drain();
  }

  /** Cuts short what runs, and drops what waits. */
  cancel() {
    this.#waiting = undefined;
    this.#running?.abort();
  }

  async #drain() {
    while (this.#waiting) {
      const task = this.#waiting;
      this.#waiting = undefined;
      const { signal } = (this.#running = new AbortController());
      try {
        await task(signal);
      } catch (error) {
        if (!signal.aborted) this.#onFailure(error);
      }
    }
    this.#running = undefined;
  }
}
