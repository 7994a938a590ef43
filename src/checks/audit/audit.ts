import { settingsWith } from '../../config/overlay.js'
import { maskSecrets } from '../../protocol/login-secrets.js'
import { didYouMean } from '../../support/did-you-mean.js'
import { messageOf, UsageError } from '../../support/errors.js'
import { quoted } from '../../support/quoted.js'
import { runSession, type Session } from '../session.js'
import { Inquiry } from './inquiry.js'
import { NickDisguise } from './nick-disguise.js'
import { type AuditOptions, filledIn, type Plan, planOf, withOwnCommands } from './options.js'
import { type ProbeDefinition, usersProbes } from './probe.js'
import { closingProbes, openingProbes, sendUsersLine } from './probes/shipped.js'
import { type AuditReport, type ProbeReport, reportOf } from './report.js'
import { VanishDisguise } from './vanish-disguise.js'

type NamedProbe = readonly [string, ProbeDefinition<Inquiry>]

export async function audit(options: AuditOptions = {}): Promise<AuditReport> {
  const plan = planOf(options)
  const probes = probesFor(plan)
  const settings = withOwnCommands(settingsWith(options), plan)
  // Once the player hides, a signal must leave the bots on for long enough to undo it.
  const early = new AbortController()
  let isEarly = true
  const { signal } = plan
  const stop = (): void => void (isEarly && early.abort(signal?.reason))
  signal?.throwIfAborted()
  signal?.addEventListener('abort', stop)
  const run = (session: Session): Promise<AuditReport> =>
    inquire(session, plan, probes, () => (isEarly = false))
  return runSession(settings, run, { record: plan.record, signal: early.signal }).finally(() =>
    signal?.removeEventListener('abort', stop),
  )
}

function probesFor(plan: Plan): NamedProbe[] {
  const linesOf = (who: 'player' | 'viewer', lines: readonly string[] = []): NamedProbe[] =>
    lines.map((line) => [
      `${who === 'viewer' ? `${plan.viewer}: ` : ''}${maskSecrets(line)}`,
      {
        required: true,
        run: (inquiry) =>
          sendUsersLine(inquiry, inquiry[who], filledIn(line, { ...plan, nick: inquiry.nick ?? plan.nick })),
      },
    ])
  const taken = [...usersProbes.keys()].find((name) => openingProbes.has(name) || closingProbes.has(name))
  if (taken !== undefined) throw new UsageError(`"${taken}" is a shipped probe. Give yours another name.`)
  const all = [
    ...openingProbes,
    ...linesOf('player', plan.also),
    ...linesOf('viewer', plan.asViewer),
    ...usersProbes,
    ...closingProbes,
  ]
  const names = all.map(([name]) => name)
  const unknown = plan.skip?.find((name) => !names.includes(name))
  if (unknown !== undefined)
    throw new UsageError(`--skip: "${unknown}" is not a probe. ${didYouMean(unknown, names)}`)
  return all.filter(([, probe]) => probe.for !== (plan.vanish ? 'nick' : 'vanish'))
}

async function inquire(
  session: Session,
  plan: Plan,
  probes: readonly NamedProbe[],
  onHiding: () => void,
): Promise<AuditReport> {
  const inquiry = new Inquiry(session, plan, plan.signal)
  const disguise = (inquiry.disguise = new (plan.vanish ? VanishDisguise : NickDisguise)(inquiry))
  await inquiry.joinViewer()
  const nonsense = '/qzxjvkw'
  inquiry.replies.noteUnknown(nonsense, await inquiry.ask(inquiry.viewer, nonsense))
  await inquiry.disguise.prepare?.()
  await inquiry.joinPlayer()
  await inquiry.listenForChatter(plan.settleMs)

  const tried: ProbeReport[] = []
  let failure = await setUp(inquiry)
  onHiding()
  try {
    failure ??= await disguise.putOn()
    for (const probe of failure === undefined ? probes : []) tried.push(await attempt(inquiry, probe))
  } finally {
    const advice = await inquiry
      .cleanUp()
      .catch((error: unknown) => `${plan.player} may still be hidden: ${messageOf(error)}`)
    if (advice !== undefined) {
      inquiry.note(advice)
      // An audit that ends in an error has no report to carry it.
      if (failure === undefined && tried.length < probes.length) session.group.remark(advice)
    }
  }
  plan.signal?.throwIfAborted()
  return reportOf(inquiry, tried, failure)
}

/** Gives the reason if the server would not run a step. */
async function setUp(inquiry: Inquiry): Promise<string | undefined> {
  const { plan, player, viewer } = inquiry
  for (const step of plan.setup ?? []) {
    const named = [player, viewer].find(({ name }) => step.startsWith(`${name}: `))
    const line = filledIn(named ? step.slice(named.name.length + 2) : step, plan)
    const { refusal } = await inquiry.exchange(named ?? player, line)
    if (refusal !== undefined) return `The set-up step ${quoted(maskSecrets(line))} was refused: ${refusal}`
  }
  return undefined
}

async function attempt(inquiry: Inquiry, [name, probe]: NamedProbe): Promise<ProbeReport> {
  if (inquiry.plan.skip?.includes(name)) return { name, skipped: 'it was left out with --skip' }
  const result = await probe.run(inquiry)
  if (result !== true && typeof result?.skipped !== 'string')
    throw new UsageError(`The probe "${name}" must give true, or { skipped: 'why it told nothing' }.`)
  await inquiry.finish()
  return result === true
    ? { name }
    : { name, skipped: result.skipped, ...(probe.required && { required: true }) }
}
