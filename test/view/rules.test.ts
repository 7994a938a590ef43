import { isDeepStrictEqual } from 'node:util'
import { describe, expect, test } from 'vitest'
import { supportedVersions } from '../../src/protocol/versions.js'
import { holdsOn } from '../../src/support/game-version.js'
import { rulesFor, versionRules } from '../../src/view/index.js'
import world from './cases/world.js'
import menus from './cases/menus.js'
import messages from './cases/messages.js'
import nametags from './cases/nametags.js'
import problems from './cases/problems.js'
import resets from './cases/resets.js'
import sidebar from './cases/sidebar.js'
import stacks from './cases/stacks.js'
import tab from './cases/tab.js'
import text from './cases/text.js'
import { play } from './play.js'

const subjects = { tab, nametags, stacks, sidebar, resets, messages, text, problems, menus, world }

/** Both ends of a range, and every supported version inside it. */
function versionsIn(range) {
  const [since, until] = range === 'all' ? [] : range.split('..').map((end) => end || undefined)
  const inside = supportedVersions.filter((version) => holdsOn({ since, until }, version))
  return [...new Set([since, ...inside, until])].filter(Boolean)
}

const rowsOf = (cases) =>
  cases.flatMap(({ expected, ...rest }) =>
    Object.entries(expected).map(([range, result]) => ({
      ...rest,
      range,
      result,
      versions: versionsIn(range),
    })),
  )

describe.each(Object.entries(subjects))('%s', (_, cases) => {
  for (const { name, range, steps, read, result, versions } of rowsOf(cases)) {
    test(`${name} (${range})`, () => {
      expect(versions).not.toEqual([])
      for (const version of versions) expect(read(play(steps, version)), version).toEqual(result)
    })
  }
})

const boundaryRows = rowsOf(
  Object.values(subjects)
    .flat()
    .filter(({ expected }) => Object.keys(expected).length > 1),
)

test.each(Object.keys(versionRules))(
  'a row fails if %s is switched on, and another if it is switched off',
  (name) => {
    const fails = ({ steps, read, result }, version, holds) =>
      rulesFor(version)[name] !== holds &&
      !isDeepStrictEqual(read(play(steps, version, { [name]: holds })), result)
    const caught = (holds) =>
      boundaryRows.some((row) => fails(row, row.versions[0], holds) || fails(row, row.versions.at(-1), holds))

    expect({ on: caught(true), off: caught(false) }).toEqual({ on: true, off: true })
  },
)
