import type { ClientConnection } from './client-connection.js'

/** A limbo server may never place the player. One that shows signs of a world may first have to generate it. */
const placingMs = { limbo: 500, world: 5000 }
const signsOfWorld = ['abilities', 'difficulty', 'spawn_position', 'map_chunk']

/** Calls back once, when the bot is in the world or is plainly not going to be placed. */
export function onArrival(connection: ClientConnection, arrived: () => void): void {
  const { wire } = connection
  let stage: 'outside' | 'logged-in' | 'placed' = 'outside'
  let hasWorld = false
  const place = (): void => {
    if (stage !== 'logged-in') return
    stage = 'placed'
    arrived()
  }
  for (const name of signsOfWorld) wire.watch(name, () => (hasWorld = true))
  wire.watch('login', () => {
    if (stage === 'placed') return
    stage = 'logged-in'
    connection.after(placingMs.limbo, () => connection.after(hasWorld ? placingMs.world : 0, place))
  })
  wire.watch('position', place)
}
