import { z } from 'zod'
import { duration, oneOrMore } from '../../support/checked.js'

const text = z.string().min(1)

/** YAML reads `26.1` as a number. It becomes part of a URL and of a file name. */
const release = z
  .union([z.string(), z.number()])
  .transform(String)
  .pipe(z.string().regex(/^\d[\w.-]*$/, '{key} needs a version, such as 1.21.11.'))

const playerName = z.string().regex(/^\w{1,16}$/, '{key} needs the names of players.')
const oneLine = z.string().regex(/^[^\r\n\0]+$/, '{key} must be one line.')

const program = {
  /** A jar on this machine, as a path or a glob that matches one file. */
  jar: text.optional(),
  /** Paths or globs of jars, which are copied into `plugins` at every start. */
  plugins: oneOrMore(text).optional(),
  /** A folder whose contents are copied into the server's folder, for the plugins' configs. */
  files: text.optional(),
  /** Keys for `server.properties`, or for the top of a proxy's `velocity.toml`. */
  properties: z
    .record(z.string().regex(/^[\w.-]+$/), z.union([z.string(), z.number(), z.boolean()]))
    .optional(),
  /** The `java` program, or the folder of a Java. By default one that fits is looked for. */
  java: text.optional(),
  /** Before `-jar`. Here and in `args` and `env`, `{host}` and `{port}` stand for where it must listen. */
  javaArgs: z.array(z.string()).optional(),
  /** After the jar. */
  args: z.array(z.string()).optional(),
  env: z.record(z.string(), z.string()).optional(),
  /** Default: a free port. */
  port: z.int().min(1).max(65535).optional(),
  /** How long it may take to start. Default: 5m. */
  timeout: duration.optional(),
  /** Wait for this text in its output, and not for a status ping. */
  readyText: text.optional(),
}

function oneOf(...keys: string[]): (value: Record<string, unknown>, context: z.RefinementCtx) => void {
  return (value, context) => {
    if (keys.filter((key) => value[key] !== undefined).length !== 1)
      context.addIssue({ code: 'custom', message: `{key} needs exactly one of ${keys.join(', ')}.` })
  }
}

const proxy = z
  .strictObject({ ...program, velocity: release.optional() })
  .superRefine(oneOf('jar', 'velocity'))

export const testServer = z
  .strictObject({
    ...program,
    /** The version to download, or a list that gives one server each. */
    paper: oneOrMore(release).optional(),
    folia: oneOrMore(release).optional(),
    /** Says that you agree to https://aka.ms/MinecraftEULA. */
    acceptEula: z.boolean().optional(),
    operators: z.array(playerName).optional(),
    /** Permissions that every player has, through Bukkit's `permissions.yml`. */
    everyoneMay: z.array(text).optional(),
    /** The console command that gives one of the config's `permissions`, with `{player}`, `{uuid}` and `{permission}`. */
    grantCommand: oneLine.optional(),
    /** Also download a build that is not marked as stable. */
    allowUnstable: z.boolean().optional(),
    /** A mirror of PaperMC's download service. */
    downloadUrl: z.url({ protocol: /^https?$/, error: '{key} needs an http or https URL.' }).optional(),
    /** Your e-mail address or project's URL, which that service asks of its callers. */
    contact: z
      .string()
      .regex(/^[!-~]+$/, '{key} needs an e-mail address or a URL.')
      .optional(),
    /** Leaves the server's folder in place afterwards, and prints its path. */
    keep: z.boolean().optional(),
    /** Velocity, which bots then join. */
    proxy: proxy.optional(),
  })
  .superRefine(oneOf('jar', 'paper', 'folia'))

export type TestServerSettings = Readonly<z.output<typeof testServer>>
export type ProgramSettings = Pick<TestServerSettings, keyof typeof program>

/** The versions that are downloaded, each of which gets a server. */
export const releasesOf = (settings?: TestServerSettings): string[] | undefined =>
  settings?.paper ?? settings?.folia
