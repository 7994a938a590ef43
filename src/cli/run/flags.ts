import type { ConfigFlags } from '../options.js'

export interface RunFlags extends ConfigFlags {
  readonly server?: string
  readonly testNamePattern?: string
  readonly retry?: number
  readonly retries?: number
  readonly repeat?: number
  readonly list?: boolean
  readonly watch?: boolean
  readonly bail?: number
  readonly reporter?: readonly string[]
  readonly outputFile?: readonly string[]
  readonly format?: 'text' | 'json'
  readonly shard?: string
  readonly mergeReports?: string | true
  readonly update?: boolean
  readonly record?: string | boolean
  readonly replay?: string | true
  readonly report?: string | true
}
