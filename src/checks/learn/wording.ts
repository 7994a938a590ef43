import { loadDialects } from '../../events/dialects/load.js'
import type { NickTraits } from '../../events/dialects/nick-traits.js'
import type { DialectOptions, DialectSetting } from '../../events/settings.js'
import { meaningIn, shippedDialectFor } from '../read-reply.js'
import type { NickCommands } from './facts.js'
import type { Purpose, Reply, ReplyLog } from './reply-log.js'

type Rule = NonNullable<DialectOptions['rules']>[number]

const ownName = 'my-plugin'
const meanings: Record<Purpose, Omit<Rule, 'text'>> = {
  nick: { means: 'nick.applied' },
  unnick: { means: 'nick.removed' },
  'idle-unnick': { means: 'command.refused', fields: { refusal: 'not-nicked' } },
  'real-name': { means: 'nick.real-name' },
}

const unprintable = /[^\P{C}\n]+|[\u2028\u2029]+/gu

/** A tag that draws nothing keeps `{x}`, `%x%` and `&c` from being read as a placeholder or a code. */
const escaped = (text: string): string =>
  text
    .replace(/[\\<]/g, '\\$&')
    .replace(/\{(?=\w+\})|%(?=\w+%)|&(?=[\w#])|\\\\/g, '$&<reset>')
    .replace(unprintable, '{any}')

/** For the few texts that a dialect refuses even when escaped, such as a `{nick}` that the plugin forgot to fill. */
const blanked = (text: string): string =>
  text.replace(/\S*[\\<{%&§^$*]\S*/g, '{any}').replace(unprintable, '{any}')

/** The replies that hold a name come first, since they say the most. */
const byTelling = (replies: readonly Reply[]): Reply[] =>
  replies.toSorted((a, b) => Number(b.pieces.includes('nick')) - Number(a.pieces.includes('nick')))

export interface Observed {
  readonly replyLog: ReplyLog
  readonly commands: NickCommands
  readonly nicks: NickTraits
  /** The player's name and the nicks that were tried. */
  readonly names: readonly string[]
}

/** The dialect, and the purposes whose replies it reads. A rule is kept only if it reads the line that it came from. */
export function dialectFor({ replyLog, commands, nicks, names }: Observed): {
  dialect: DialectSetting
  read: Purpose[]
} {
  const replies = (purpose: Purpose): Reply[] => byTelling(replyLog.repliesTo(purpose, nicks.mark))
  const reads = (setting: DialectSetting, purpose: Purpose, { sample }: Reply): boolean =>
    meaningIn(setting, sample, names) === meanings[purpose].means
  const shipped = shippedDialectFor(
    'nick.applied',
    replies('nick').map(({ sample }) => sample),
    names,
  )
  const name = shipped ?? ownName
  const rules: Rule[] = []
  const read = (Object.keys(meanings) as Purpose[]).filter((purpose) => {
    const heard = replies(purpose)
    if (shipped && heard.some((reply) => reads(shipped, purpose, reply))) return true
    const rule = heard
      .flatMap((reply) =>
        [escaped, blanked].map((write) => {
          const text = reply.pieces.map((piece, at) => (at % 2 ? `{${piece}}` : write(piece))).join('')
          return { reply, rule: { text, ...meanings[purpose] } }
        }),
      )
      .find(({ reply, rule }) => reads({ name, rules: [...rules, rule] }, purpose, reply))?.rule
    if (rule) rules.push(rule)
    return rule !== undefined
  })
  const known = { ...commands, realName: read.includes('real-name') ? commands.realName : undefined }
  const own = { commands: known, nicks, rules }
  const changes = pruned(shipped ? { ...own, ...changesTo(shipped, known, nicks) } : own)
  return { dialect: changes ? { name, ...changes } : name, read }
}

/** Only what this server does otherwise than the shipped dialect says. */
function changesTo(name: string, commands: NickCommands, nicks: NickTraits): Partial<DialectOptions> {
  const shipped = loadDialects([name])
  const { shows = [], mark = '', persists = nicks.persists } = shipped.nicks
  const fits =
    nicks.shows?.every((way) => shows.includes(way)) &&
    nicks.shows.includes('profile') === shows.includes('profile')
  const usual: Partial<Record<string, string>> = shipped.all[0]?.commands ?? {}
  return {
    commands: Object.fromEntries(Object.entries(commands).filter(([key, command]) => usual[key] !== command)),
    nicks: {
      shows: fits ? undefined : nicks.shows,
      mark: mark === nicks.mark ? undefined : nicks.mark,
      persists: persists === nicks.persists ? undefined : nicks.persists,
    },
  }
}

/** Without the keys that hold nothing, and undefined if that leaves none. */
function pruned<Value>(value: Value): Value | undefined {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.length > 0 ? value : undefined
  const kept = Object.entries(value)
    .map(([key, inner]: [string, unknown]) => [key, pruned(inner)])
    .filter(([, inner]) => inner !== undefined)
  return kept.length > 0 ? (Object.fromEntries(kept) as Value) : undefined
}
