import type { ServerOutput } from './output.js'

/** Nothing marks the end of a command's output, so silence has to. */
const [firstLineMs, quietMs, longestMs] = [1500, 200, 5000]
/** As in `[12:00:00 INFO]: `, `[12:00:00] [Server thread/INFO]: ` and `12:00:00 [INFO] `. */
const stamp = /^\[?\d\d:\d\d:\d\d(?:\]? \[[^\]]*| [A-Z]+)\]:? /

/** Types a command, and resolves with what the server prints until it falls silent. */
export function outputOf(command: string, type: () => void, output: ServerOutput): Promise<string> {
  return new Promise((resolve) => {
    type()
    const lines: string[] = []
    const end = (): void => {
      undo()
      for (const timer of [silence, limit]) clearTimeout(timer)
      resolve(lines.join('\n'))
    }
    const limit = setTimeout(end, longestMs)
    let silence = setTimeout(end, firstLineMs)
    const undo = output.onLine(({ from, text }) => {
      // Some consoles echo what is typed.
      if (from !== 'server' || text === command) return
      lines.push(text.replace(stamp, ''))
      clearTimeout(silence)
      silence = setTimeout(end, quietMs)
    })
  })
}
