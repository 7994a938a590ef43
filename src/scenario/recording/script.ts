import type { TraceEntry } from '../../protocol/trace.js'
import type { Ending } from '../../recording/format.js'
import { type Note, type NoteOf, readNote } from '../../recording/notes.js'
import { readRecording } from '../../recording/reader.js'

/** One thing that happened in a recorded scenario. */
export type RecordedItem = { readonly at: number } & (
  | Exclude<Note, { kind: 'scenario' | 'verdict' }>
  | { readonly kind: 'entry'; readonly bot: number; readonly entry: TraceEntry }
)

export interface Script {
  readonly items: readonly RecordedItem[]
  /** Absent when the recording stops before the scenario did. */
  readonly verdict?: NoteOf<'verdict'> & { readonly at: number }
  readonly ending?: Ending
}

export type Heading = NoteOf<'scenario'> & { readonly path: string }

/** Which scenario a recording is of. Those made by other commands have no heading. */
export function readHeading(path: string): Heading | undefined {
  const [first] = readRecording(path)
  const note = first?.kind === 'note' ? readNote(first.note) : undefined
  return note?.kind === 'scenario' ? { ...note, path } : undefined
}

export function readScript(path: string): Script {
  const items: RecordedItem[] = []
  for (const record of readRecording(path)) {
    if (record.kind === 'end') return { items, ending: record.ending }
    if (record.kind === 'entry') {
      items.push({ ...record, at: record.entry.at })
      continue
    }
    const note = readNote(record.note)
    if (note?.kind === 'verdict') return { items, verdict: { ...note, at: record.at } }
    if (note && note.kind !== 'scenario') items.push({ ...note, at: record.at })
  }
  return { items }
}
