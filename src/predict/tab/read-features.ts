import { parseShortForm, type Condition } from '../../placeholders/conditions.js'
import type { Origin, Written } from '../../placeholders/pieces.js'
import type { Registry } from '../../placeholders/registry.js'
import { compareVersions } from '../../support/game-version.js'
import { parseJavaInt } from '../../text/java-numbers.js'
import type { Section } from '../java-yaml/section.js'
import type * as Config from './config-types.js'
import { parseSortingType } from './sorting.js'

const heartValues = ['%health%', '%player_health%', '%player_health_rounded%']
export const slotsInLayout = 80
export const stockCondition = '%world%=disabledworld'

/** Reads the feature sections of `config.yml`, under their names in TAB 4, 5 or 6. */
export class FeatureReader {
  /** Every text and condition field that was read, for the search for traps. */
  readonly texts: Written[] = []
  readonly conditions: { field: Written; condition: Condition; shows: boolean }[] = []
  readonly switchedOff: Partial<Record<Config.FeatureName, Origin>> = {}
  /** The lines of each header and footer, which TAB joins before it looks for placeholders. */
  readonly joinedTexts: (readonly Written[])[] = []

  constructor(
    private readonly config: Section,
    private readonly definitions: Registry,
    private readonly release: string,
    private readonly ignoresSwitches = false,
  ) {}

  read(): Config.Features {
    const teams = this.enabled('teams', 'scoreboard-teams', (section) => this.teams(section))
    const layouts = this.enabled('layouts', 'layout', (section) => this.layouts(section))
    const listObjective = this.before('4.1') ? 'yellow-number-in-tablist' : 'playerlist-objective'
    return {
      headerFooter: this.enabled(
        'headerFooter',
        'header-footer',
        (section) => this.headerFooter(section),
        true,
      ),
      listNames: this.enabled('listNames', 'tablist-name-formatting', (section) => this.feature(section)),
      teams,
      sorting: (teams ?? layouts) && this.sorting(this.config.section('scoreboard-teams')),
      listScore: this.enabled('listScore', listObjective, (section) => this.listScore(section), true),
      belowName: this.enabled('belowName', 'belowname-objective', (section) => this.belowName(section)),
      scoreboards: this.enabled('scoreboards', 'scoreboard', (section) => this.scoreboards(section)),
      bossBars: this.enabled('bossBars', 'bossbar', (section) => this.bossBars(section)),
      layouts,
    }
  }

  private before(release: string): boolean {
    return compareVersions(this.release, release) < 0
  }

  /** A section that is left out is not predicted: TAB would have written it into a file that it had read. */
  private enabled<Feature>(
    name: Config.FeatureName,
    key: string,
    read: (section: Section) => Feature,
    byDefault = false,
  ): Feature | undefined {
    const section = this.config.section(key)
    const isOn = section.boolean('enabled') ?? (byDefault && this.config.has(key))
    if (section.boolean('enabled') === false) this.switchedOff[name] = section.originOf('enabled')
    return isOn || this.ignoresSwitches ? read(section) : undefined
  }

  private shown(text: Written): Written {
    this.texts.push(text)
    return text
  }

  private required(section: Section, key: string, fallback: string): Written {
    if (!section.value(key))
      section.warn(section.originOf(key), 'missing', `There is no ${key} here, so TAB shows: ${fallback}`)
    return section.textOr(key, fallback)
  }

  private condition(field: Written | undefined, shows = false): Condition | undefined {
    if (!field?.text) return undefined
    const named = this.definitions.conditions.get(field.text)
    const condition = named ?? parseShortForm(field, this.release)
    if (!named) this.conditions.push({ field, condition, shows })
    return condition
  }

  private feature(section: Section): Config.Feature {
    const disabledWhen = this.condition(section.textOr('disable-condition', stockCondition))
    return { origin: section.origin, disabledWhen }
  }

  private displayed(name: string, section: Section, keys: string[], oldKey?: string): Config.Displayed {
    const key =
      oldKey !== undefined && !section.has('display-condition') && this.before('5.5')
        ? oldKey
        : 'display-condition'
    section.warnOfOtherKeys([key, ...keys], ['if-condition-not-met'])
    return { name, origin: section.origin, condition: this.condition(section.text(key), true) }
  }

  private hiddenBy(section: Section): Origin | undefined {
    return section.boolean('hidden-by-default') ? section.originOf('hidden-by-default') : undefined
  }

  private headerFooter(section: Section): Config.HeaderFooter {
    const noteLines = (holder: Section): void => {
      this.joinedTexts.push(holder.list('header') ?? [], holder.list('footer') ?? [])
    }
    if (!section.has('designs')) {
      const places = ['per-world', 'per-server'].flatMap((key) => section.section(key).sections())
      for (const holder of [section, ...places.map(([, place]) => place)]) noteLines(holder)
      return { ...this.feature(section), section, designs: undefined }
    }
    section.warnOfOtherKeys(['enabled', 'designs'])
    const designs = section
      .section('designs')
      .sections()
      .map(([name, design]) => {
        noteLines(design)
        return { ...this.displayed(name, design, ['header', 'footer']), section: design }
      })
    return { origin: section.origin, section, designs }
  }

  private teams(section: Section): Config.Teams {
    const friendlyKey = 'can-see-friendly-invisibles'
    return {
      ...this.feature(section),
      invisibleWhen: this.condition(section.value('invisible-nametags')),
      collidesWhen: this.condition(section.value('enable-collision')),
      seesFriendlyInvisibles:
        section.boolean(friendlyKey) === undefined ? undefined : section.value(friendlyKey),
    }
  }

  private sorting(section: Section): Config.Sorting {
    return {
      origin: section.originOf('sorting-types'),
      types: (section.list('sorting-types') ?? []).flatMap(
        (line) => parseSortingType(line, section.warn) ?? [],
      ),
      caseSensitive: section.boolean('case-sensitive-sorting') ?? true,
    }
  }

  /** TAB 5.2 takes an unquoted number for a setting of the wrong type. */
  private score(section: Section, key: string, fallback: string): Written {
    const takesNumbers = this.before('5.1') || !this.before('5.4')
    return this.shown((takesNumbers ? section.value(key) : undefined) ?? section.textOr(key, fallback))
  }

  private listScore(section: Section): Config.ListScore {
    section.warnOfOtherKeys(['enabled', 'value', 'fancy-value', 'title', 'render-type', 'disable-condition'])
    const value = this.score(section, 'value', '%ping%')
    const renderType = section.text('render-type')
    const drawsHearts = renderType
      ? renderType.text === 'HEARTS'
      : this.before('5.1') && heartValues.includes(value.text)
    const fancyValue = this.before('4.1')
      ? undefined
      : this.shown(section.textOr('fancy-value', '&7Ping: %ping%'))
    return {
      ...this.feature(section),
      value,
      fancyValue,
      hearts: drawsHearts ? (renderType ?? value) : undefined,
    }
  }

  private belowName(section: Section): Config.BelowName {
    const key = (name: string, oldName: string): string =>
      this.before('5.1') && section.has(oldName) ? oldName : name
    const valueKey = key('value', 'number')
    const fancy = section.textOr(key('fancy-value', 'fancy-display-players'), '&c%health%')
    return {
      ...this.feature(section),
      value: this.score(section, valueKey, '%health%'),
      fancyValue: this.before('4.1') ? undefined : this.shown(fancy),
      title: this.shown(section.textOr(key('title', 'text'), 'Health')),
    }
  }

  private scoreboards(section: Section): Config.Scoreboards {
    const boards = section
      .section('scoreboards')
      .sections()
      .map(([name, board]) => ({
        ...this.displayed(name, board, ['title', 'lines']),
        title: this.shown(this.required(board, 'title', '<Title is not defined>')),
        lines: (board.list('lines') ?? []).map((line) => this.scoreboardLine(line)),
      }))
    const isStatic = this.before('5.5') && section.boolean('use-numbers') === false
    return {
      origin: section.origin,
      boards,
      hiddenBy: this.hiddenBy(section),
      delayMs: section.number('delay-on-join-milliseconds') ?? 0,
      staticNumber: isStatic
        ? (section.value('static-number') ?? section.textOr('static-number', '0'))
        : undefined,
    }
  }

  private scoreboardLine({ text: line, origin }: Written): Config.ScoreboardLine {
    const whole = line.replace(/^Long\|/, '')
    const [text = '', right = '', score] = this.before('4.1') ? [whole] : whole.split('||')
    return {
      text: this.shown({ text, origin }),
      right: this.shown({ text: right, origin }),
      score: score === undefined || this.before('5.5') ? undefined : this.shown({ text: score, origin }),
      hidesWhenEmpty: whole === line && line.includes('%'),
    }
  }

  private bossBars(section: Section): Config.BossBars {
    const bars = section
      .section('bars')
      .sections()
      .map(([name, bar]) => ({
        ...this.displayed(name, bar, ['text', 'color', 'style', 'progress', 'announcement-bar']),
        text: this.shown(this.required(bar, 'text', '"text" is not defined!')),
        color: this.shown(bar.textOr('color', 'PURPLE')),
        style: this.shown(bar.textOr('style', 'PROGRESS')),
        progress: this.shown(bar.value('progress') ?? bar.textOr('progress', '100')),
        announcementOnly: bar.boolean('announcement-bar') ?? false,
      }))
    return { origin: section.origin, bars, hiddenBy: this.hiddenBy(section) }
  }

  private layouts(section: Section): Config.Layouts {
    const remainingText = section.textOr('remaining-players-text', '... and %s more')
    const pingKey = 'empty-slot-ping-value'
    return {
      origin: section.origin,
      layouts: section
        .section('layouts')
        .sections()
        .map(([name, layout]) => this.layout(name, layout)),
      byRows: section.text('direction')?.text === 'ROWS',
      remainingText: section.boolean('enable-remaining-players-text') === false ? undefined : remainingText,
      emptyPing: { text: String(section.number(pingKey) ?? 1000), origin: section.originOf(pingKey) },
    }
  }

  private layout(name: string, section: Section): Config.Layout {
    const asked = section.number('slot-count') ?? slotsInLayout
    const slotCount = asked >= 0 && asked <= slotsInLayout ? asked : slotsInLayout
    const exists = (slot: number | undefined): slot is number =>
      slot !== undefined && slot >= 1 && slot <= slotCount
    const fixed = new Map<number, { text: Written; ping: Written | undefined }>()
    for (const { text: line, origin } of section.list('fixed-slots') ?? []) {
      // Java's split drops empty parts at the end.
      const [number = '', text, , ping] = line.replace(/(?<!\|)\|+$/, '').split('|')
      const slot = parseJavaInt(number)
      if (exists(slot) && text !== undefined) {
        const pingText = ping?.trim() ? this.shown({ text: ping.trim(), origin }) : undefined
        fixed.set(slot, { text: this.shown({ text, origin }), ping: pingText })
      } else
        section.warn(
          origin,
          'layout',
          `TAB drops this slot. Write SLOT|TEXT, with a slot from 1 to ${slotCount}.`,
        )
    }

    const groups = section
      .section('groups')
      .sections()
      .map(([groupName, group]) => {
        const slots = new Map<number, Origin | undefined>()
        for (const { text, origin } of group.list('slots') ?? []) {
          const [from = NaN, to = from] = text.split('-').map((end) => parseJavaInt(end) ?? NaN)
          if (!exists(from) || !exists(to))
            group.warn(origin, 'layout', `Write a slot or a range within 1-${slotCount}.`)
          for (let slot = Math.max(from, 1); slot <= Math.min(to, slotCount); slot++) slots.set(slot, origin)
        }
        const displayed = this.displayed(groupName, group, ['slots'], 'condition')
        return { ...displayed, slots: [...slots].map(([slot, origin]) => ({ slot, origin })) }
      })
    const keys = ['default-skin', 'slot-count', 'fixed-slots', 'groups']
    return { ...this.displayed(name, section, keys, 'condition'), slotCount, fixed, groups }
  }
}
