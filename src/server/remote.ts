import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, request } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'
import { messageOf, OnlookerError } from '../support/errors.js'

// Scenarios run in worker processes, and the server belongs to the process that started them.

export interface Controls {
  restart(): Promise<void>
  type(command: string): void
}

/** Listens on loopback. The URL holds a random token, so that no other user of the machine can use it. */
export async function offerControls(controls: Controls): Promise<{ url: string; close(): void }> {
  const token = randomUUID()
  const obey = async (incoming: IncomingMessage): Promise<void> => {
    if (incoming.url === `/${token}/restart`) return controls.restart()
    if (incoming.url === `/${token}/type`) return controls.type(await text(incoming))
    throw new Error('Unknown request.')
  }
  const server = createServer((incoming, response) => {
    obey(incoming).then(
      () => response.end(),
      (error) => response.writeHead(500).end(messageOf(error)),
    )
  })
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${token}`,
    close: () => void server.close().closeAllConnections(),
  }
}

export async function useControl(url: string, control: keyof Controls, body = ''): Promise<void> {
  const outgoing = request(`${url}/${control}`, { method: 'POST', agent: false }).end(body)
  const [response] = (await once(outgoing, 'response').catch(() => {
    throw new OnlookerError('The server has been stopped.')
  })) as [IncomingMessage]
  const answer = await text(response)
  if (response.statusCode !== 200) throw new OnlookerError(answer)
}
