import { onTestFinished } from 'vitest'
import { type LinkOptions, openLink } from '../../src/link/open.js'
import { Observer } from '../../src/observe/observer.js'
import type { TraceEntry } from '../../src/protocol/trace.js'
import { chatOf } from '../../src/view/index.js'

/** Opens a link that closes with the test, and keeps its trace. */
export async function join(
  server: { address: string },
  options: Partial<LinkOptions> = {},
  trace: TraceEntry[] = [],
) {
  const observer = new Observer()
  let onClosed
  const closed = new Promise<Extract<TraceEntry, { kind: 'closed' }>>((resolve) => (onClosed = resolve))
  const note = (entry: TraceEntry) => {
    trace.push(entry)
    observer.feed(entry)
    if (entry.kind === 'closed') onClosed(entry)
  }
  const link = await openLink(
    { server: server.address, name: 'Alice', ...options },
    { note, view: () => observer.view },
  )
  onTestFinished(() => link.close())
  return {
    link,
    trace,
    closed,
    view: () => observer.view,
    chat: () => chatOf(observer.view).map((line) => line.text.plain),
    send: (text: string) => link.perform({ kind: 'chat', text }),
  }
}

export const patiently = { timeout: 30_000, interval: 10 }
