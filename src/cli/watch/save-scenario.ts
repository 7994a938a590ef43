import { existsSync } from 'node:fs'
import { Transcript } from '../../checks/transcript/transcript.js'
import { freeStem, writerFor } from '../../checks/writer/write.js'
import type { Group } from '../../observe/group.js'

const ending = '.scenario.yaml'

/** Follows a group from now on. Each call of the result writes a new file, and gives its path. */
export function scenarioSaver(group: Pick<Group, 'onEntry'>): () => string {
  const transcript = new Transcript()
  group.onEntry(({ name, observer }, entry) => transcript.note(name, observer, entry))
  return () => {
    const path = freeStem(existsSync('scenarios') ? 'scenarios' : '.', 'watched', [ending]) + ending
    writerFor(path)(transcript.draft('What was watched'))
    return path
  }
}
