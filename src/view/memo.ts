import type { Client } from './client.js'
import { keepIfSame } from './same.js'
import type { View } from './state.js'

interface Memo<Result> {
  inputs: readonly unknown[]
  result: Result
}

function sameInputs(a: readonly unknown[], b: readonly unknown[]): boolean {
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false
  return true
}

type Reader<Result> = (view: View) => Result

/** A reader that works again only when one of its inputs is a new object. */
export function cached<Result>(
  inputsOf: Reader<readonly unknown[]>,
  read: (view: View, last?: Result) => Result,
): Reader<Result> {
  return (view) => {
    const inputs = inputsOf(view)
    const last = view.client.memos.get(read) as Memo<Result> | undefined
    if (last && sameInputs(last.inputs, inputs)) return last.result
    const result = read(view, last?.result)
    view.client.memos.set(read, { inputs, result })
    return result
  }
}

/** A cached reader of plain data that keeps its last result when the new one is equal, so callers can go by identity. */
export function memoised<Result>(inputsOf: Reader<readonly unknown[]>, read: Reader<Result>): Reader<Result> {
  return cached(inputsOf, (view, last) => keepIfSame(last, read(view)))
}

/** The same for one row or line. The result lives as long as its subject. */
export function memoisedEach<Subject extends object, Inputs extends readonly unknown[], Result>(
  read: (client: Client, subject: Subject, ...inputs: Inputs) => Result,
): (client: Client, subject: Subject, ...inputs: Inputs) => Result {
  return (client, subject, ...inputs) => {
    let memos = client.memos.get(read) as WeakMap<Subject, Memo<Result>> | undefined
    if (!memos) client.memos.set(read, (memos = new WeakMap()))
    const last = memos.get(subject)
    if (last && sameInputs(last.inputs, inputs)) return last.result
    const result = keepIfSame(last?.result, read(client, subject, ...inputs))
    if (last) {
      last.inputs = inputs
      last.result = result
    } else memos.set(subject, { inputs, result })
    return result
  }
}

/** What a reader keeps for each connection, and changes as it reads. */
export function keptForClient<Kept>(create: (view: View) => Kept): Reader<Kept> {
  return (view) => {
    const { memos } = view.client
    let kept = memos.get(create) as Kept | undefined
    if (kept === undefined) memos.set(create, (kept = create(view)))
    return kept
  }
}

/** A function that works again only when one of its arguments is a new object. */
export function onceWhileSame<Inputs extends readonly unknown[], Result>(
  work: (...inputs: Inputs) => Result,
): (...inputs: Inputs) => Result {
  let last: Memo<Result> | undefined
  return (...inputs) => {
    if (last?.inputs.length !== inputs.length || !sameInputs(last.inputs, inputs))
      last = { inputs, result: work(...inputs) }
    return last.result
  }
}
