import type { Component } from '../../text/component.js'
import type { Text } from '../../text/drawn.js'
import { cached, memoisedEach } from '../memo.js'
import type { Tab } from '../snapshot-types.js'
import type { View } from '../state.js'
import { drawFor } from '../text/draw.js'
import { rowsOf } from './rows.js'

const rowsPerColumn = 20

export const columnsFor = (rowCount: number): number => Math.max(1, Math.ceil(rowCount / rowsPerColumn))

const drawMargin = memoisedEach((client, margin: Component): Text | null => {
  const drawn = drawFor(client, margin)
  return drawn.plain === '' && client.rules.emptyHeaderIsRemoved ? null : drawn
})

export const headerOf = (view: View): Text | null => view.header && drawMargin(view.client, view.header)
export const footerOf = (view: View): Text | null => view.footer && drawMargin(view.client, view.footer)

export const tabOf = cached(
  (view) => [rowsOf(view), headerOf(view), footerOf(view), view.connection.encrypted],
  (view): Tab => {
    const rows = rowsOf(view)
    return {
      header: headerOf(view),
      footer: footerOf(view),
      columns: columnsFor(rows.length),
      rows,
      heads: view.connection.encrypted,
    }
  },
)
