/** The source of time for waits. A replay supplies one that runs on the recording's time. */
export interface Clock {
  /** Milliseconds since 1970; never goes back. */
  now(): number
  /** Calls back once `now()` has reached `at`. Returns the undo. */
  schedule(at: number, callback: () => void): () => void
}

const { timeOrigin } = performance
const now = (): number => Math.floor(timeOrigin + performance.now())

export const wallClock: Clock = {
  now,
  schedule(at, callback) {
    // Node's timers can fire a millisecond early.
    const fire = (): void => {
      // After a stall, packets that came in time are still in the socket. One more turn reads them first.
      if (now() >= at) turn = setImmediate(callback)
      else timer = setTimeout(fire, at - now())
    }
    let turn: NodeJS.Immediate | undefined
    let timer = setTimeout(fire, Math.max(0, at - now()))
    return () => {
      clearTimeout(timer)
      clearImmediate(turn)
    }
  },
}
