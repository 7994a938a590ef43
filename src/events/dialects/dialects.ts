export interface Dialects {
  readonly names: readonly string[]
}

export function loadDialects(settings: readonly string[] = []): Dialects {
  return { names: ['vanilla', ...settings] }
}
