import { fork } from 'node:child_process'
import { once } from 'node:events'
import { onTestFinished, test } from 'vitest'
import { connect, expect } from '../../src/index.js'

test.each(['1.8.8', '1.12.2', '1.16.5'])(
  'each happening on flying-squid %s is one event',
  async (gameVersion) => {
    const script = new URL('flying-squid/server.js', import.meta.url)
    const child = fork(script, [gameVersion], { execArgv: [], stdio: ['pipe', 'ignore', 'inherit', 'ipc'] })
    onTestFinished(() => void child.kill('SIGKILL'))
    const [port] = await once(child, 'message', { signal: AbortSignal.timeout(60_000) })
    const options = { server: `127.0.0.1:${port}`, gameVersion, timeout: '30s' }
    const alice = await connect({ ...options, name: 'Alice' })
    onTestFinished(() => alice.quit())
    await expect(alice.chat).toShow('Alice joined the game.')
    const seen = []
    for (const area of ['player.*', 'chat.*']) alice.events.on(area, (event) => seen.push(event))

    const bob = await connect({ ...options, name: 'Bob' })
    await expect(alice.chat).toShow('Bob joined the game.')
    await bob.send('Carol joined the game.')
    await expect(alice).toReceive('chat.message')
    await bob.quit()
    await expect(alice).toReceive('player.quit')
    await expect(alice).neverToReceive('player.join')

    expect(seen).toMatchObject([
      { type: 'player.join', name: 'Bob' },
      { type: 'chat.message', sender: 'Bob', message: 'Carol joined the game.' },
      { type: 'player.quit', name: 'Bob' },
    ])
  },
)
