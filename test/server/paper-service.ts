import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type ServerResponse } from 'node:http'
import { onTestFinished } from 'vitest'

export interface Listed {
  readonly id: number
  readonly channel: string
  readonly jar: Uint8Array
}

/** The replies of PaperMC's download service, version 3, on loopback. Keys are such as `paper/1.21.4`. */
export async function paperService(projects: Record<string, Listed[]>) {
  const sha256 = (jar: Uint8Array) => createHash('sha256').update(jar).digest('hex')
  const service = {
    url: '',
    agents: [] as string[],
    downloads: 0,
    status: 200,
    send: (response: ServerResponse, jar: Uint8Array): unknown => response.end(jar),
    close: () => void server.close().closeAllConnections(),
  }
  const server = createServer(({ url, headers }, response) => {
    service.agents.push(headers['user-agent'])
    const object = Object.values(projects)
      .flat()
      .find(({ jar }) => url.startsWith(`/v1/objects/${sha256(jar)}/`))
    if (object) {
      service.downloads++
      return service.send(response.writeHead(200, { 'Content-Length': object.jar.length }), object.jar)
    }
    const [, project, version] = /^\/v3\/projects\/(\w+)\/versions\/([^/]+)\/builds$/.exec(url) ?? []
    const builds = projects[`${project}/${version}`]?.map(({ id, channel, jar }) => {
      const name = `${project}-${version}-${id}.jar`
      const url = `${service.url}/v1/objects/${sha256(jar)}/${name}`
      const file = { name, checksums: { sha256: sha256(jar) }, size: jar.length, url }
      return { id, time: '2025-06-01T12:00:00Z', channel, commits: [], downloads: { 'server:default': file } }
    })
    response.writeHead(builds ? service.status : 404, { 'Content-Type': 'application/json' })
    response.end(JSON.stringify(builds ?? { ok: false, message: 'No such version.' }))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(service.close)
  service.url = `http://127.0.0.1:${(server.address() as { port: number }).port}`
  return service
}
