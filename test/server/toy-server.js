// Answers status requests on the port given, and writes what happens to it in a file.
import { appendFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { createInterface } from 'node:readline'

const [port, temper] = process.argv.slice(2)
const note = (line) => appendFileSync('diary', `${line}\n`)
const leave = (how) => {
  note(how)
  if (temper !== 'stubborn') process.exit()
}

process.on('SIGTERM', () => leave('SIGTERM'))
const obey = (line) => {
  note(line)
  console.log(`> ${line}\n[12:00:00 INFO]: Did ${line}`)
}
createInterface(process.stdin).on('line', (line) =>
  /^(stop|shutdown)$/.test(line) ? leave(line) : obey(line),
)
createServer((socket) => {
  socket.on('error', () => {}).once('data', () => socket.end(Buffer.from('\x04\x00\x02{}')))
}).listen(Number(port), '127.0.0.1', () => {
  note('started')
  console.log('Done (0.1s)!')
})
