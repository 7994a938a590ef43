import { runSession, type Session } from '../checks/session.js'
import { settingsWith } from '../config/overlay.js'
import { ansiSnapshot } from '../render/ansi-snapshot.js'
import { pictureFormatOf, writePicture } from '../render/picture.js'
import { surfacesNamed } from '../render/surfaces.js'
import { toMs } from '../support/duration.js'
import { interruptible } from '../support/interrupt.js'
import { printNotice } from '../support/notice.js'
import type { Snapshot } from '../view/index.js'
import type { ConfigFlags, FormatFlag } from './options.js'
import { maskedJson } from './output-guard.js'
import { print, printJson } from './print.js'

export interface SnapshotFlags extends ConfigFlags, FormatFlag {
  readonly name: string
  readonly send?: readonly string[]
  readonly settle: string
  readonly only?: readonly string[]
  readonly out?: string
  readonly record?: string
}

export async function snapshot(address: string | undefined, flags: SnapshotFlags): Promise<void> {
  const quiet = toMs(flags.settle)
  const only = flags.only && surfacesNamed(flags.only)
  if (flags.out !== undefined) pictureFormatOf(flags.out)

  const settings = settingsWith({ ...flags, server: address })

  const look = async ({ join }: Session): Promise<Snapshot> => {
    const bot = await join(flags.name)
    for (const text of flags.send ?? []) if (bot.connected) await bot.send(text)
    await bot.settle({ quiet })
    if (bot.ending) printNotice(`${bot.name} was dropped: ${bot.ending.reason}`)
    return bot.snapshot()
  }
  const seen = await interruptible((signal) => runSession(settings, look, { record: flags.record, signal }))
  if (flags.format === 'json') printJson(seen)
  else print(ansiSnapshot(seen, { only }))
  if (flags.out !== undefined)
    writePicture(flags.out, JSON.parse(maskedJson(JSON.stringify(seen))) as Snapshot, { only })
}
