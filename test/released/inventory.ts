import { Command } from 'commander'
import ts from 'typescript'
import { z } from 'zod'

const entryPoints = { onlooker: 'index', 'onlooker/text': 'text/index' }

/** Every export of a built package, and the members and literal values of what each is. */
export function exportsIn(dist: string): string[] {
  const paths = Object.entries(entryPoints).map(([name, file]) => [name, `${dist}/${file}.d.ts`])
  const options = { module: ts.ModuleKind.NodeNext, types: [], strict: true, lib: ['lib.es2023.d.ts'] }
  const program = ts.createProgram(
    paths.map(([, path]) => path),
    options,
  )
  const checker = program.getTypeChecker()
  const isOurs = (symbol) =>
    symbol.declarations?.some((node) => node.getSourceFile().fileName.startsWith(dist))

  function* partsOf(type: ts.Type, path: string) {
    for (const variant of type.isUnion() ? type.types : [type]) {
      if (variant.isStringLiteral()) yield `${path}=${variant.value}`
      for (const member of variant.getProperties().filter(isOurs))
        if (!/^(#|__@)/.test(member.name)) yield `${path}.${member.name}`
    }
  }

  return paths.flatMap(([entry, path]) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
      .flatMap((exported) => {
        const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
        const name = `${entry} ${exported.name}`
        const value = checker.getTypeOfSymbol(symbol)
        return [
          name,
          ...partsOf(checker.getDeclaredTypeOfSymbol(symbol), name),
          ...partsOf(value, name),
          ...value.getCallSignatures().flatMap((call) => [...partsOf(call.getReturnType(), `${name}()`)]),
        ]
      }),
  )
}

/** Each command with each spelling of each flag, the hidden ones too. */
export function flagsOf(modules: { register(program: Command): void }[], finish: (command: Command) => void) {
  const program = new Command()
  for (const { register } of modules) register(program)
  program.commands.forEach(finish)
  return program.commands.flatMap((command) =>
    command.options.flatMap(({ short, long, argChoices = [] }) =>
      [short, long, ...argChoices.map((choice) => `${long}=${choice}`)]
        .filter(Boolean)
        .map((flag) => `${command.name()} ${flag}`),
    ),
  )
}

/** The keys and named values that a schema accepts, as paths. */
export function keysOf(schema: z.ZodType, path: string): string[] {
  function* walk(node, at: string) {
    if (typeof node !== 'object') return
    for (const value of node.enum ?? []) yield `${at}=${value}`
    for (const [key, inner] of Object.entries(node.properties ?? {})) {
      yield `${at}.${key}`
      yield* walk(inner, `${at}.${key}`)
    }
    for (const inner of [node.items, node.additionalProperties, node.anyOf, node.oneOf, node.allOf].flat())
      yield* walk(inner, at)
  }
  return [path, ...walk(z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' }), path)]
}

/** The keys in a command's JSON, as paths. */
export function keysInJson(value: unknown, path: string): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => keysInJson(item, path))
  if (typeof value !== 'object' || !value) return []
  return Object.entries(value).flatMap(([key, inner]) => [
    `${path}.${key}`,
    ...keysInJson(inner, `${path}.${key}`),
  ])
}
