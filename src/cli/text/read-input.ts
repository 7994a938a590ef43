import { isUtf8 } from 'node:buffer'
import { UsageError } from '../../support/errors.js'

const largestMegabytes = 4

/** Standard input in any encoding, without the line end that `echo` and editors add. */
export async function readStandardInput(): Promise<string> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    chunks.push(chunk)
    size += chunk.length
    if (size > largestMegabytes * 2 ** 20) {
      throw new UsageError(`Standard input is over the limit of ${largestMegabytes} MB.`)
    }
  }
  return (await decode(Buffer.concat(chunks))).replace(/\n$/, '')
}

async function decode(bytes: Buffer): Promise<string> {
  const utf8 = bytes.toString('utf8')
  // The decoder takes longer to load than the whole command takes to run.
  if (isUtf8(bytes) && !/[\0\r\ufeff]/.test(utf8)) return utf8
  const { decodeText } = await import('../../support/text-file.js')
  return decodeText(bytes, 'Standard input')
}
