import { library, type ProtoCompiler } from './library.js'

/** Types in minecraft-data's notation, by name. */
export type Schema = Readonly<Record<string, unknown>>

// Each packet is compiled when it is first met. The library compiles a whole phase at once, for reading and
// writing alike, which takes half a second that a light bot has no use for.

const entries = (type: unknown): unknown => ['array', { countType: 'i32', type }]
/** NBT's list. Entries of the type `end` take no bytes, so the library would build millions from five. */
const boundedList = [
  'container',
  [
    { name: 'type', type: 'nbtMapper' },
    {
      name: 'value',
      type: [
        'switch',
        {
          compareTo: 'type',
          fields: { end: entries('u8') },
          default: entries(['nbtSwitch', { type: 'type' }]),
        },
      ],
    },
  ],
]

function compilerFor(schema: Schema, packetType: unknown): ProtoCompiler {
  const used = new Map<string, unknown>()
  const visit = (part: unknown): void => {
    if (typeof part === 'object' && part !== null) Object.values(part).forEach(visit)
    else if (typeof part === 'string' && Object.hasOwn(schema, part) && !used.has(part)) {
      used.set(part, schema[part])
      visit(schema[part])
    }
  }
  visit(packetType)

  const compiler = library.protoCompiler()
  compiler.addTypesToCompile({
    ...Object.fromEntries([...used].filter(([, type]) => type !== 'native')),
    body: packetType,
  })
  if ([...used.keys()].some((name) => /nbt/i.test(name))) {
    compiler.addTypesToCompile({ list: boundedList })
    library.addNbtTypes(compiler)
  }
  return compiler
}

export function compileReader(
  schema: Schema,
  packetType: unknown,
): (bytes: Buffer, start: number) => unknown {
  const { readCompiler } = compilerFor(schema, packetType)
  const { body } = readCompiler.compile(readCompiler.generate())
  return (bytes, start) => body(bytes, start).value ?? {}
}

export function compileWriter(schema: Schema, packetType: unknown): (params: object) => Buffer {
  const { sizeOfCompiler, writeCompiler } = compilerFor(schema, packetType)
  const sizes = sizeOfCompiler.compile(sizeOfCompiler.generate())
  const writers = writeCompiler.compile(writeCompiler.generate())
  return (params) => {
    const bytes = Buffer.allocUnsafe(sizes.body(params))
    writers.body(params, bytes, 0)
    return bytes
  }
}
