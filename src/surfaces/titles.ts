import { type ShownText, titlesOf, type View } from '../view/index.js'
import { defineSurface, textAfter } from './definition.js'
import { linesIn } from './line.js'

const leak = {
  name: 'title',
  who: 'anyone who is sent it',
  fix: 'Build titles from the display name.',
} as const
const traffic = { name: 'titles', updates: ['title'] } as const
const section = { name: 'titles', heading: 'Titles' } as const

export const title = defineSurface({
  life: 'timed',
  lines: (view, at) => linesIn(titlesOf(view, at).title?.text),
  arrivals: (before, after) => [textAfter(before.lastId, after.titles.title) ?? []].flat(),
  leak: {
    ...leak,
    texts: (view, at, afterId) => [['the title', textAfter(afterId, titlesOf(view, at).title)]],
  },
  traffic,
  section,
})

/** A subtitle that was sent ahead is drawn only once its title comes. */
const drawnSubtitle = ({ titles }: View): ShownText | null => titles.title && titles.subtitle

export const subtitle = defineSurface({
  life: 'timed',
  lines: (view, at) => linesIn(titlesOf(view, at).subtitle?.text),
  arrivals(before, after) {
    const drawn = drawnSubtitle(after)
    return drawn && drawn.id !== drawnSubtitle(before)?.id ? [drawn.text] : []
  },
  leak: {
    ...leak,
    texts(view, at, afterId) {
      const shown = titlesOf(view, at)
      return [
        [
          'the subtitle',
          textAfter(afterId, shown.title) ? shown.subtitle?.text : textAfter(afterId, shown.subtitle),
        ],
      ]
    },
  },
  traffic,
  section,
})

export const actionBar = defineSurface({
  spoken: 'action bar',
  life: 'timed',
  lines: (view, at) => linesIn(titlesOf(view, at).actionBar?.text),
  arrivals: (before, after) => [textAfter(before.lastId, after.actionBar) ?? []].flat(),
  leak: {
    name: 'actionbar',
    who: 'anyone who is sent it',
    fix: 'Build the text from the display name.',
    texts: (view, at, afterId) => [['the action bar', textAfter(afterId, titlesOf(view, at).actionBar)]],
  },
  traffic: { name: 'actionBar', updates: ['action-bar'] },
  section,
})
