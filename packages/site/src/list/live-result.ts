interface Steps<Value> {
  /** Gives `undefined` if it was cancelled, or if there is nothing to work on. */
  compute(): Promise<Value | undefined>;
  show(value: Value): void;
  /** There is no result: `error` says why, and without one the work was cancelled. */
  stopped(error?: unknown): void;
}

/**
 * A result that follows the user's choices. Changes that come while it is being worked out are taken up together
 * afterwards, so the user never waits, and a result for earlier choices is never shown or saved.
 */
export class LiveResult<Value> {
  readonly #steps: Steps<Value>;
  #version = 0;
  #value: Value | undefined;
  #running: Promise<Value | undefined> | undefined;

  constructor(steps: Steps<Value>) {
    this.#steps = steps;
  }

  /** Call it after each change. */
  refresh(): void {
    this.#version++;
    this.#value = undefined;
    this.current();
  }

  /** The result for the choices as they are now. */
  async current(): Promise<Value | undefined> {
    if (this.#value) return this.#value;
    this.#running ??= this.#catchUp();
    return this.#running;
  }

  async #catchUp(): Promise<Value | undefined> {
    for (;;) {
      const version = this.#version;
      const [outcome] = await Promise.allSettled([this.#steps.compute()]);
      if (version !== this.#version) continue;
      this.#running = undefined;
      const value = outcome.status === 'fulfilled' ? outcome.value : undefined;
      this.#value = value;
      if (value) this.#steps.show(value);
      else this.#steps.stopped(outcome.status === 'rejected' ? outcome.reason : undefined);
      return value;
    }
  }
}
