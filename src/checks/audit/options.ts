export interface AuditOptions {
  readonly player: string
  readonly viewer: string
  readonly nick: string
  readonly vanish?: boolean
  readonly command?: string
  readonly also?: readonly string[]
  readonly lateViewer: string
  readonly accept?: readonly string[]
  readonly strict?: boolean
  readonly settle: string
  readonly record?: string
}
