import type { Peer } from './scripted-server.js'

/** One login in each interval, and a refused try starts it again. */
export function paperThrottle(intervalMs = 4000) {
  let lastAt = -Infinity
  return (peer: Peer) => {
    const tooSoon = performance.now() - lastAt < intervalMs
    lastAt = performance.now()
    return tooSoon ? peer.kick('Connection throttled! Please wait before reconnecting.') : peer.admit()
  }
}

export function velocityThrottle(intervalMs = 3000) {
  let lastAt = -Infinity
  return (peer: Peer) => {
    if (performance.now() - lastAt < intervalMs)
      return peer.kick('You are logging in too fast, try again later.')
    lastAt = performance.now()
    return peer.admit()
  }
}

/** A burst of three, then 0.4 a second. The rest are hung up on. */
export function gateThrottle() {
  let tokens = 3
  let lastAt = performance.now()
  return (peer: Peer) => {
    tokens = Math.min(3, tokens + (performance.now() - lastAt) * 0.0004)
    lastAt = performance.now()
    if (tokens < 1) return peer.socket.destroy()
    tokens--
    return peer.admit()
  }
}

/** Three logins in the 4s that the first of them starts. The rest are hung up on. */
export function bungeeThrottle() {
  let count = 0
  let since = -Infinity
  return (peer: Peer) => {
    if (performance.now() - since > 4000) [since, count] = [performance.now(), 0]
    return ++count > 3 ? peer.socket.destroy() : peer.admit()
  }
}
