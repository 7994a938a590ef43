import { Observer } from '../../dist/observe/observer.js'
import { readRecording } from '../../dist/recording/reader.js'
import { snapshotOf } from '../../dist/view/index.js'
import { cpuMs } from '../meters.js'

function play(file) {
  const observer = new Observer()
  for (const recorded of readRecording(file)) if (recorded.kind === 'entry') observer.feed(recorded.entry)
  snapshotOf(observer.view, 0)
}

/** Memory is the process's peak, since a replay keeps nothing once it is over. */
export default function replay(_join, { file, warmUpFile }) {
  play(warmUpFile)
  const start = cpuMs()
  play(file)
  return { ms: cpuMs() - start, bytes: process.resourceUsage().maxRSS * 1024 }
}
