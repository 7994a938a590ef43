import type { Environment } from '../environment.js'
import { Replayer } from './replayer.js'
import { type Heading, readScript } from './script.js'

export function replayEnvironment({ path, server = '', isPractice = false }: Heading): Environment {
  const replayer = new Replayer(readScript(path))
  return {
    backend: replayer,
    address: server,
    isPractice,
    begin: (group) => void replayer.drive(group).catch((error: Error) => group.abort(error)),
    step: (label) => replayer.step(label),
    conclude(failure) {
      if (!failure) replayer.requireAllDone()
    },
  }
}
