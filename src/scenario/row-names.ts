import { inspect } from 'node:util'

const shown = (value: unknown): string =>
  typeof value === 'string' ? value : inspect(value, { breakLength: Infinity })

function nameFor(template: string, row: unknown, index: number): string {
  const values: unknown[] = Array.isArray(row) ? [...(row as unknown[])] : [row]
  return template.replace(/%[sdifjo#$%]|\$(\w+(?:\.\w+)*)/g, (mark, path?: string) => {
    if (path !== undefined) {
      const value = path
        .split('.')
        .reduce((inner, key) => (inner as Record<string, unknown> | undefined)?.[key], row)
      return value === undefined ? mark : shown(value)
    }
    const fixed = { '%%': '%', '%#': index, '%$': index + 1 }[mark]
    if (fixed !== undefined || values.length === 0) return String(fixed ?? mark)
    return mark === '%j' ? JSON.stringify(values.shift()) : shown(values.shift())
  })
}

/** A name for each row of `scenario.each`. Recordings are found by name, so equal ones get the row's number. */
export function rowNames(template: string, rows: readonly unknown[]): string[] {
  const names = rows.map((row, index) => nameFor(template, row, index))
  return names.map((name, index) =>
    names.indexOf(name) === names.lastIndexOf(name) ? name : `${name} (row ${index + 1})`,
  )
}
