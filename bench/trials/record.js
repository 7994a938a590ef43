import { RecordingWriter } from '../../dist/recording/writer.js'
import { animate } from './display.js'

export default async function record(join, { file, frames }) {
  const writer = new RecordingWriter(file)
  const bot = await join('Recorder', { onEntry: (entry) => writer.entry(0, entry) })
  await bot.run('/board 0 1')
  await animate(bot, 0, frames)
  await bot.bot.quit()
  return { ending: writer.close() }
}
