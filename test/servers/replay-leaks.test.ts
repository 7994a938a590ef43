import { expect, test } from 'vitest'
import { project } from '../cli/project.js'

const kindsIn = ({ stdout }) =>
  [...new Set(JSON.parse(stdout).leaks.map(({ surface, visible }) => `${surface} ${visible}`))].sort()

test.concurrent.for([
  ['--style', 'leak-free'],
  ['--style', 'nicked'],
  ['--style', 'essentialsx'],
  ['--style', 'locker'],
  ['--fault', 'tab,nametag,sidebar,header,bossbar,title,actionbar,chat'],
  ['--fault', 'hover,click,insertion,team,score,suggestion,skin'],
  ['--fault', 'profile,uuid'],
])("an audit's recording with %s %s gives the audit's leaks", async (flags, context) => {
  const { onlooker } = project({}, context)
  const live = await onlooker('audit', ...flags, '--format', 'json', '--record', 'a.onlooker')

  const replayed = await onlooker('replay', 'a.onlooker', '--leaks', '--format', 'json')

  expect(kindsIn(replayed)).toEqual(kindsIn(live).filter((kind) => kind !== 'status true'))
  expect(replayed.code).toBe(live.code)
})
