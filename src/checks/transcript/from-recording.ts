import { basename } from 'node:path'
import { dialectsOf } from '../../config/bot-options.js'
import { type ConfigOptions, settingsWith } from '../../config/overlay.js'
import { type Duration, toMs } from '../../support/duration.js'
import { Playback } from '../../recording/playback.js'
import { writerFor } from '../writer/write.js'
import { Transcript } from './transcript.js'

/** Writes what the bots of a recording did, and what changed in answer, as a scenario. */
export async function writeScenarioFrom(
  recording: string,
  out: string,
  { at, ...options }: ConfigOptions & { readonly at?: Duration } = {},
): Promise<void> {
  const write = writerFor(out)
  const settings = settingsWith(options)
  const transcript = new Transcript()
  await new Playback({
    dialects: settings.dialects && dialectsOf(settings),
    until: at === undefined ? 'verdict' : toMs(at),
    onEntry: ({ name, observer }, entry) => transcript.note(name, observer, entry),
    onNote(note, at) {
      const command = note.kind === 'effect' ? /^The console runs "(.*)"$/.exec(note.text)?.[1] : undefined
      if (command !== undefined) transcript.noteConsole(command, at)
    },
  }).play(recording)
  write(
    transcript.draft(
      basename(out)
        .replace(/(\.scenario)?\.\w+$/, '')
        .replace(/[-_]+/g, ' '),
    ),
  )
}
