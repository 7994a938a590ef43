import { decorations } from '../../src/text/component.js'
import { applyUpdate, emptyView, snapshotOf } from '../../src/view/index.js'
import { login, loginSuccess, place } from './updates.js'

const translations = {
  'chat.type.text': '<%s> %s',
  'chat.deleted_marker': 'Deleted',
  'chat.validation_error': 'Chat validation error',
  'key.keyboard.space': 'Space',
  whisper: '%s whispers to %s: %s',
}

/** Bob, logged in and standing at the origin. `rules` overrides the version's own. */
export function joined(gameVersion, rules = {}) {
  const empty = emptyView({ viewer: 'Bob', gameVersion, translations })
  const client = { ...empty.client, rules: { ...empty.client.rules, ...rules } }
  return applyAll({ ...empty, client }, [loginSuccess(), login(), place()])
}

export const applyAll = (view, updates, at = 0) =>
  updates.flat(3).reduce((next, update) => applyUpdate(next, update, at), view)

/** What Bob sees after these steps. Every state on the way is read too, so a stale memo would show. */
export function play(steps, gameVersion, rules = {}) {
  let view = joined(gameVersion, rules)
  let now = 0
  for (const step of steps.flat(3)) {
    if (step.kind === 'wait') now += step.ms
    else view = applyUpdate(view, step, now)
    snapshotOf(view, now)
  }
  return snapshotOf(view, now)
}

/** Drawn text in one string: `{red,bold}Alice{} and Bob`. */
export function styled(drawn) {
  if (!drawn) return drawn
  const runs = drawn.runs.map((run) => {
    const look = [run.color, ...decorations.filter((decoration) => run[decoration])].filter(Boolean)
    return `{${look}}${run.text}`
  })
  return runs.join('').replace(/^\{\}/, '')
}

export const tab = (snapshot) => snapshot.tab.rows.map((row) => styled(row.text))
export const tags = (snapshot) =>
  Object.fromEntries(snapshot.nametags.map(({ entityId, lines }) => [entityId, lines.map(styled)]))
export const sidebar = (snapshot) => snapshot.sidebar?.lines.map((line) => styled(line.text)) ?? null
export const chat = (snapshot) => snapshot.chat.map(styled)
export const problems = (snapshot) => snapshot.problems.map(({ rule, effect }) => `${rule}: ${effect}`)

/** One rule of the client. `expected` is keyed by version range: `all`, `..1.19`, `1.19.1..1.19.2` or `1.19.3..`. */
export const rule = (name, steps, read, expected) => ({ name, steps, read, expected })
