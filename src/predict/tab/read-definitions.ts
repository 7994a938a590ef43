import { animationOf } from '../../placeholders/animations.js'
import { builtIns } from '../../placeholders/built-ins.js'
import { compileCondition } from '../../placeholders/conditions.js'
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

/** The conditions, replacements and animations that a folder defines, over TAB's own placeholders. */
export function readDefinitions(config: Section, animations: Section, release: string): Registry {
  const registry = new Registry(builtIns)
  for (const [name, value] of Object.entries(serverSide)) {
    registry.providers.set(name, { scope: 'server', resolve: () => value })
  }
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
