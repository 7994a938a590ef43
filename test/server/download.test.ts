import { readFileSync, writeFileSync } from 'node:fs'
import { basename } from 'node:path'
import { globSync } from 'tinyglobby'
import { expect, test } from 'vitest'
import { downloadJar } from '../../src/server/test-server/download.js'
import { project } from './fake-java.js'
import { paperService } from './paper-service.js'

const build = (id: number, channel: string) => ({ id, channel, jar: Buffer.alloc(200_000, id) })

async function setUp(builds = [build(9, 'BETA'), build(8, 'STABLE'), build(7, 'STABLE')]) {
  const service = await paperService({ 'paper/1.21.4': builds })
  const { folder } = project()
  const said: string[] = []
  const download = (more = {}) =>
    downloadJar({
      ...{ project: 'paper', version: '1.21.4', downloadUrl: service.url, cacheFolder: folder },
      say: (line) => said.push(line),
      ...more,
    })
  const cached = () => globSync('**', { cwd: folder }).map((path) => basename(path))
  return { service, download, said, cached }
}

test('the newest stable build is fetched once, with progress, by a caller that names itself', async () => {
  const { service, download, said } = await setUp()

  const path = await download({ contact: 'me@example.com' })

  expect(readFileSync(path).equals(build(8, '').jar)).toBe(true)
  expect([said[0], said.at(-1)]).toEqual(['Downloading paper-1.21.4-8.jar (0.2 MB)', '  100%'])
  expect(service.agents).toEqual(Array(2).fill(expect.stringMatching(/^onlooker\/\S+ \(me@example.com\)$/)))
  expect(await download()).toBe(path)
  expect(service.downloads).toBe(1)
})

test('a download that is cut is tried once more, and never kept', async () => {
  const { service, download, cached } = await setUp()
  const whole = service.send
  const cut = (response, jar) => response.write(jar.subarray(0, 1000), () => response.destroy())
  service.send = cut
  await expect(download()).rejects.toThrow(
    /paper-1.21.4-8.jar failed at \d+ of 200000 bytes.*No build .* is cached/,
  )
  expect([service.downloads, cached()]).toEqual([2, []])

  service.send = (response, jar) => (service.downloads === 3 ? cut : whole)(response, jar)
  await download()
  expect(cached()).toEqual(['paper-1.21.4-8.jar'])
})

test('a download that stalls is given up', async () => {
  const { service, download } = await setUp()
  service.send = (response) => response.write('x')
  await expect(download({ stallMs: 30 })).rejects.toThrow('it stalled')
})

test('a jar with the wrong checksum is not kept', async () => {
  const { service, download, cached } = await setUp()
  service.send = (response, jar) => response.end(Buffer.alloc(jar.length))
  await expect(download()).rejects.toThrow(/has the checksum \w{64}, and the service says \w{64}/)
  expect(cached()).toEqual([])
})

test('a cached jar that has been damaged is fetched again, and is not used offline', async () => {
  const { service, download } = await setUp()
  writeFileSync(await download(), 'damaged')
  const path = await download()
  expect(readFileSync(path)).toHaveLength(200_000)

  writeFileSync(path, 'damaged')
  service.close()
  await expect(download()).rejects.toThrow('No build of paper 1.21.4 is cached.')
})

test('with no stable build, another is taken only on request, even from the cache', async () => {
  const { service, download } = await setUp([build(2, 'BETA'), build(1, 'ALPHA')])
  await expect(download()).rejects.toThrow(/has no stable build.*allowUnstable/)
  expect(basename(await download({ allowUnstable: true }))).toBe('paper-1.21.4-2.jar')

  service.close()
  await expect(download()).rejects.toThrow('is cached')
})

test.each(['gone', 503])('a warm cache stands in for a service that is %s', async (state) => {
  const { service, download, said } = await setUp([build(3, 'RECOMMENDED')])
  const path = await download()
  if (state === 'gone') service.close()
  else service.status = 503

  expect(await download()).toBe(path)
  expect(said.at(-1)).toMatch(/(cannot be reached|status 503).*Using the cached paper-1.21.4-3.jar/)
})

test('two runs that download at once both get the whole jar', async () => {
  const { service, download, cached } = await setUp()
  const waiting = []
  service.send = (response, jar) => {
    response.write(jar.subarray(0, 1000))
    if (waiting.push(response) === 2) for (const each of waiting) each.end(jar.subarray(1000))
  }

  const paths = await Promise.all([download(), download()])

  expect(paths.map((path) => readFileSync(path).length)).toEqual([200_000, 200_000])
  expect(cached()).toEqual(['paper-1.21.4-8.jar'])
})

test('an unknown version is named, with what the service says', async () => {
  const { download } = await setUp()
  await expect(download({ version: '1.21.2' })).rejects.toThrow(
    'has no paper 1.21.2. It says: No such version.',
  )
})
