import { anyString, type Limit } from '../bytes/reader.js'
import { legacyComponent, styleOf } from '../components/read.js'
import type { Handlers, Packet } from '../packet.js'
import type { NumberFormat, ObjectiveSettings } from '../updates.js'

const objectiveActions = { create: 0, remove: 1, update: 2 }

const shortName: Limit = { max: 16, rule: 'objective-name-too-long', field: 'an objective name' }
const shortHolder: Limit = { max: 40, rule: 'score-holder-too-long', field: 'a score holder' }
const legacyTitle: Limit = { max: 32, rule: 'objective-title-too-long', field: 'a title' }

export const scoreHandlers: Handlers = {
  scoreboard_objective(packet) {
    const name = readObjectiveName(packet)
    switch (packet.i8()) {
      case objectiveActions.create:
        return { kind: 'objective-create', name, settings: readSettings(packet) }
      case objectiveActions.remove:
        return { kind: 'objective-remove', name }
      case objectiveActions.update:
        return { kind: 'objective-update', name, settings: readSettings(packet) }
      default:
        return undefined
    }
  },

  scoreboard_display_objective: (packet) => ({
    kind: 'objective-display',
    slot: packet.rules.wideDisplaySlot ? packet.varint() : packet.i8(),
    name: readObjectiveName(packet),
  }),

  scoreboard_score(packet) {
    const { rules } = packet
    const holder = packet.string(rules.shortScoreboardNames ? shortHolder : anyString)
    const action = rules.numberFormats ? 'set' : packet.choice(['set', 'remove'], 'the action')
    const objective = readObjectiveName(packet)
    if (action === 'remove') return { kind: 'score-reset', holder, objective: objective || undefined }

    const value = packet.varint()
    if (!rules.numberFormats) return { kind: 'score', objective, holder, value }
    const displayName = packet.optionalComponent()
    return { kind: 'score', objective, holder, value, displayName, numberFormat: readNumberFormat(packet) }
  },

  reset_score: (packet) => ({
    kind: 'score-reset',
    holder: packet.string(),
    objective: packet.bool() ? packet.string() : undefined,
  }),
}

function readObjectiveName(packet: Packet): string {
  return packet.about('objective', packet.string(packet.rules.shortScoreboardNames ? shortName : anyString))
}

function readSettings(packet: Packet): ObjectiveSettings {
  if (packet.rules.legacyScoreboard) {
    return { title: legacyComponent(packet.string(legacyTitle)), hearts: packet.string() === 'hearts' }
  }
  const title = packet.component()
  const hearts = packet.choice([false, true], 'the score type')
  return { title, hearts, numberFormat: packet.rules.numberFormats ? readNumberFormat(packet) : undefined }
}

function readNumberFormat(packet: Packet): NumberFormat | undefined {
  if (!packet.bool()) return undefined
  const kind = packet.choice(['blank', 'styled', 'fixed'] as const, 'the number format')
  if (kind === 'styled') return { kind, style: styleOf(packet.nbt(), packet.release) }
  return kind === 'fixed' ? { kind, text: packet.component() } : { kind }
}
