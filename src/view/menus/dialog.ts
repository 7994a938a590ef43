import type { DialogData, SignPrompt } from '../../protocol/updates.js'
import { editedIfDifferent } from '../edit.js'
import { memoised } from '../memo.js'
import type { Dialog } from '../snapshot-types.js'
import type { View } from '../state.js'
import { drawFor } from '../text/draw.js'
import { noWindow } from './apply.js'

/** A dialog lies over a menu, which shows again once it closes. */
export const setDialog = (view: View, dialog: DialogData | null): View => editedIfDifferent(view, { dialog })

export const openSignPrompt = (view: View, signPrompt: SignPrompt): View =>
  editedIfDifferent(view, { ...noWindow, signPrompt })

export const dialogOf = memoised(
  (view) => [view.dialog],
  ({ client, dialog }): Dialog | null =>
    dialog && {
      title: drawFor(client, dialog.title),
      body: dialog.body.map((part) => drawFor(client, part)),
      inputs: dialog.inputs.map((input) => ({
        ...input,
        label: drawFor(client, input.label),
        options: input.options.map(({ id, label }) => ({ id, label: drawFor(client, label) })),
      })),
      buttons: dialog.buttons.map(({ label, tooltip }) => ({
        label: drawFor(client, label),
        tooltip: tooltip ? drawFor(client, tooltip) : null,
      })),
    },
)
