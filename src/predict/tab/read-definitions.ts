import { animationOf } from '../../placeholders/animations.js'
import { builtIns } from '../../placeholders/built-ins.js'
import { compileCondition } from '../../placeholders/conditions.js'
import type { Written } from '../../placeholders/pieces.js'
import type { Unknowable } from '../../placeholders/provider.js'
import { Registry } from '../../placeholders/registry.js'
import { compileReplacements } from '../../placeholders/replacements.js'
import { javaText, type Section } from '../java-yaml/section.js'
import { formatJavaDate } from './java-date.js'

const number = (sample: string): Unknowable => ({ shape: 'number', sample })
const nothing: Unknowable = { shape: 'any', sample: '' }

/** TAB's own placeholders whose values never reach a client, each with a value for previews. */
const serverSide: Readonly<Record<string, Unknowable>> = {
  'memory-used': number('1024'),
  'memory-max': number('4096'),
  'memory-used-gb': number('1'),
  'memory-max-gb': number('4'),
  tps: number('20'),
  mspt: number('10'),
  deaths: number('0'),
  vanished: { shape: 'plain', sample: 'false' },
  displayname: { shape: 'any' },
  'vault-prefix': nothing,
  'vault-suffix': nothing,
  countdown: number('10'),
  'luckperms-prefix': nothing,
  'luckperms-prefixes': nothing,
  'luckperms-suffix': nothing,
  'luckperms-suffixes': nothing,
  'luckperms-weight': nothing,
}

/** TAB knows a client by its protocol. Where releases share one, this is the name that it takes. */
const versionNames: Readonly<Record<number, string>> = {
  47: '1.8',
  110: '1.9.4',
  210: '1.10.2',
  316: '1.11.2',
  754: '1.16.5',
  757: '1.18.1',
  760: '1.19.2',
  763: '1.20.1',
  765: '1.20.4',
  766: '1.20.6',
  767: '1.21.1',
  768: '1.21.3',
  772: '1.21.8',
  773: '1.21.10',
  775: '26.1.2',
}

/** The conditions, replacements and animations that a folder defines, over TAB's own placeholders. */
export function readDefinitions(config: Section, animations: Section, release: string): Registry {
  const registry = new Registry(builtIns)
  for (const [name, value] of Object.entries(serverSide)) {
    registry.providers.set(name, { scope: 'server', resolve: () => value })
  }
  registry.providers.set('player-version', {
    scope: 'player',
    resolve: ({ protocol = 0 }) => versionNames[protocol],
  })
  addClock(registry, config.section('placeholders'))

  for (const [name, section] of config.section('conditions').sections()) {
    section.warnOfOtherKeys(['conditions', 'type', 'true', 'false'])
    const type = section.text('type')
    if (type && type.text !== 'OR' && type.text !== 'AND') {
      section.warn(type.origin, 'unknown-name', 'Any type but exactly OR counts as AND.')
    }
    const parts = section.list('conditions') ?? []
    registry.conditions.set(name, {
      ...compileCondition(parts, type?.text === 'OR' ? 'any' : 'all', release),
      origin: section.origin,
      met: section.value('true') ?? section.textOr('true', 'true'),
      unmet: section.value('false') ?? section.textOr('false', 'false'),
    })
  }

  for (const [identifier, section] of config.section('placeholder-output-replacements').sections()) {
    if (!/^(%.+%|<.+>)$/s.test(identifier)) {
      section.warn(
        section.origin,
        'unknown-name',
        'Replacements need a placeholder as their key, such as "%ping%".',
      )
      continue
    }
    const all = section.entries.map(({ key, value }) => ({
      key: key.text,
      text: javaText(value),
      origin: key.origin,
    }))
    registry.replacements.set(identifier.slice(1, -1), compileReplacements(all))
  }

  for (const [name, section] of animations.sections()) {
    section.warnOfOtherKeys(['change-interval', 'texts'])
    registry.animations.set(name, animationOf(section.list('texts') ?? [], section.number('change-interval')))
  }
  return registry
}

/** The texts that conditions and replacements can put in place of a placeholder. */
export const outputsIn = ({ conditions, replacements }: Registry): Written[] => [
  ...[...conditions.values()].flatMap(({ met, unmet }) => [met, unmet]),
  ...[...replacements.values()].flatMap(({ all }) => all),
]

/** The server's clock and time zone are unknown, so these formats serve previews only. */
function addClock(registry: Registry, settings: Section): void {
  const offsetMs = (settings.number('time-offset', 'decimal') ?? 0) * 3_600_000
  const locale = settings.textOr('locale', 'en-US').text
  for (const [name, fallback] of Object.entries({ date: 'dd.MM.yyyy', time: '[HH:mm:ss / h:mm a]' })) {
    const pattern = settings.textOr(`${name}-format`, fallback).text
    const shape = /[&§#<]/.test(pattern) ? 'any' : 'plain'
    registry.providers.set(name, {
      scope: 'server',
      resolve: ({ at }) => ({
        shape,
        get sample() {
          return formatJavaDate(pattern, new Date(at + offsetMs), locale)
        },
      }),
    })
  }
}
