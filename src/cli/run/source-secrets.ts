import { Secrets } from '../../protocol/secrets.js'
import { masked } from '../output-guard.js'

const quoted = String.raw`(?<quote>['"\x60])(?<text>(?:\\.|(?!\k<quote>)[^\\\n])*)\k<quote>`
const passwordKey = String.raw`pass(?:word|wd)['"]?[ \t]*[:=][ \t]*`
const commandKey = String.raw`\b(?:command|console)(?:\(|:)[ \t]*`
const bare = String.raw`(?<text>[^\s'"][^\n,}\]]*)`

const patterns = (...sources: string[]): RegExp[] => sources.map((source) => new RegExp(source, 'gi'))
const passwords = { program: patterns(passwordKey + quoted), yaml: patterns(passwordKey + bare) }
const commands = {
  program: patterns(String.raw`(?=['"\x60]/)${quoted}`, commandKey + quoted),
  yaml: patterns(String.raw`(?<=[:,[-][ \t]+|\[)(?=/)${bare}`, commandKey + bare),
}

/** A scenario's source without its passwords: those that bots have used, and those in lines that never ran. */
export function maskSource(file: string, source: string): string {
  const textsOf = ({ program, yaml }: typeof passwords): string[] =>
    [...program, ...(/\.ya?ml$/.test(file) ? yaml : [])]
      .flatMap((pattern) => [...source.matchAll(pattern)])
      .map(({ groups }) => (groups?.text ?? '').replace(/\$\{.*?\}| #.*/g, '').trim())
  const written = new Secrets()
  for (const password of textsOf(passwords)) written.add(password)
  for (const command of textsOf(commands)) written.maskCommand(command.replace(/^\/?/, '/'))
  // Vitest finds a column in the masked source, so no line may get shorter.
  return source.replace(/.+/g, (line) => masked(written.maskText(line)).padEnd(line.length))
}
