import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, request, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { createInterface } from 'node:readline'
import { text } from 'node:stream/consumers'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { messageOf, OnlookerError } from '../support/errors.js'
import type { LogLine, ServerOutput } from './output.js'

// Scenarios run in worker processes, and the server belongs to the process that started them.

export interface Controls {
  restart(): Promise<void>
  /** Resolves with the command's output. */
  type(command: string): Promise<string>
  readonly output: ServerOutput
}

/** A server's lines, as they are printed. */
export interface LogFeed {
  /** Resolves once no further line can be missed. */
  readonly opened: Promise<void>
  /** Resolves once every line that has been printed so far has arrived. */
  catchUp(): Promise<void>
}

/** Listens on loopback. The URL holds a random token, so that no other user of the machine can use it. */
export async function offerControls(controls: Controls): Promise<{ url: string; close(): void }> {
  const token = randomUUID()
  const followers = new Set<ServerResponse>()
  const tellAll = (message: LogLine | string): void => {
    for (const follower of followers) follower.write(`${JSON.stringify(message)}\n`)
  }
  controls.output.onLine(tellAll)
  const obey = async (incoming: IncomingMessage, response: ServerResponse): Promise<unknown> => {
    const body = await text(incoming)
    // What waits in the server's pipe was printed before this request.
    await nextTurn()
    switch (incoming.url) {
      case `/${token}/restart`:
        await controls.restart()
        return response.end()
      case `/${token}/type`:
        return response.end(await controls.type(body))
      case `/${token}/log`:
        followers.add(response.on('close', () => followers.delete(response)))
        return response.flushHeaders()
      case `/${token}/mark`:
        tellAll(body)
        return response.end()
    }
    throw new Error('Unknown request.')
  }
  const server = createServer((incoming, response) => {
    obey(incoming, response).catch((error) => response.writeHead(500).end(messageOf(error)))
  })
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${token}`,
    close: () => void server.close().closeAllConnections(),
  }
}

const stopped = (): Error => new OnlookerError('The server has been stopped.')

async function ask(url: string, body = '', signal?: AbortSignal): Promise<IncomingMessage> {
  const outgoing = request(url, { method: 'POST', agent: false, signal }).on('error', () => {})
  const [response] = (await once(outgoing.end(body), 'response').catch(() => {
    throw stopped()
  })) as [IncomingMessage]
  if (response.statusCode !== 200) throw new OnlookerError(await text(response))
  return response
}

export async function useControl(
  url: string,
  control: 'restart' | 'type' | 'mark',
  body = '',
): Promise<string> {
  return text(await ask(`${url}/${control}`, body))
}

export function followLog(url: string, onLine: (line: LogLine) => void, signal: AbortSignal): LogFeed {
  const marks = new Map<string, () => void>()
  const lines = ask(`${url}/log`, '', signal).then((response) => {
    const reader = createInterface(response).on('error', () => {})
    reader.on('line', (json) => {
      const message = JSON.parse(json) as LogLine | string
      if (typeof message === 'string') marks.get(message)?.()
      else if (!signal.aborted) onLine(message)
    })
    return response
  })
  const ended = lines.then(
    (response) => new Promise((_, reject) => response.on('close', () => reject(stopped()))),
  )
  const opened = lines.then(() => {})
  for (const promise of [opened, ended]) promise.catch(() => {})
  return {
    opened,
    async catchUp() {
      await opened
      const mark = randomUUID()
      const arrived = new Promise<void>((resolve) => marks.set(mark, resolve))
      await Promise.all([useControl(url, 'mark', mark), Promise.race([arrived, ended])])
    },
  }
}
