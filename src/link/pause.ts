import type { ClientConnection } from './client-connection.js'

/** One wait at a time, which news from the server or the end of the connection can cut short. */
export class Pause {
  readonly #connection: ClientConnection
  #wake = (): void => {}

  constructor(connection: ClientConnection) {
    this.#connection = connection
    void connection.ended.then(() => this.wake())
  }

  wake(): void {
    this.#wake()
  }

  async for(delayMs: number): Promise<void> {
    let cancel = (): void => {}
    await new Promise<void>((resolve) => {
      this.#wake = resolve
      cancel = this.#connection.after(delayMs, resolve)
    })
    cancel()
  }

  /** `time` is on the clock of `performance.now`, and is asked again at each waking. */
  async until(time: () => number): Promise<void> {
    while (!this.#connection.ending && time() > performance.now()) await this.for(time() - performance.now())
  }
}
