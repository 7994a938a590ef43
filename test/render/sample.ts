import type { Run, Text } from '../../src/text/drawn.js'
import type { Snapshot, TabRow } from '../../src/view/snapshot-types.js'

export function drawn(...pieces: (string | Run)[]): Text {
  const runs = pieces.map((piece) => (typeof piece === 'string' ? { text: piece } : piece))
  return { plain: runs.map((run) => run.text).join(''), runs }
}

export function row(name: string, more: Partial<TabRow> = {}): TabRow {
  const look = { score: null, ping: 20, pingBars: 5, gameMode: 'survival', skin: null, hat: true } as const
  return { uuid: `uuid-${name}`, profileName: name, text: drawn(name), ...look, ...more }
}

export const nametag = (entityId: number, ...lines: Text[]) => ({
  entityId,
  uuid: null,
  entityType: 'player',
  lines,
  belowName: null,
  dim: false,
})

export const blank: Snapshot = {
  viewer: 'Bob',
  gameVersion: '1.21.4',
  tab: { header: null, footer: null, columns: 1, rows: [], heads: false },
  nametags: [],
  sidebar: null,
  bossBars: [],
  chat: [],
  actionBar: null,
  title: null,
  subtitle: null,
  glows: [],
  waypoints: [],
  menu: null,
  book: null,
  problems: [],
}

export const withRows = (rows: TabRow[]): Snapshot => ({
  ...blank,
  tab: { ...blank.tab, rows, columns: Math.max(1, Math.ceil(rows.length / 20)) },
})

/** A snapshot with the same words on every surface. */
export function everywhere(words: string): Snapshot {
  const text = drawn({ text: words, color: 'red', hover: { action: 'show_text', text: drawn(words) } })
  return {
    viewer: words,
    gameVersion: '1.21.4',
    tab: { header: text, footer: text, columns: 1, rows: [row(words, { text, score: text })], heads: true },
    nametags: [nametag(1, text, text)],
    sidebar: { title: text, lines: [{ text, score: text }] },
    bossBars: [{ title: text, progress: 0.5, color: words, notches: 6 }],
    chat: [text],
    actionBar: text,
    title: text,
    subtitle: text,
    glows: [{ entityId: 1, uuid: `uuid-${words}`, color: 'red' }],
    waypoints: [{ id: words }],
    menu: {
      title: text,
      size: 9,
      items: [{ slot: 0, id: words, count: 2, name: text, lore: [text], owner: { name: words } }],
    },
    book: { pages: [text] },
    problems: [{ rule: 'rule', effect: 'error', message: words }],
  }
}
