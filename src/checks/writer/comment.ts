import { printable } from '../../support/printable.js'

/** Every kind of line end starts a new comment line, so that a server's text cannot become code. */
export const commentLines = (mark: string, comment: string | undefined): string[] =>
  comment?.split(/\r\n|[\n\r\u0085\u2028\u2029]/).map((line) => `${mark} ${printable(line)}`.trimEnd()) ?? []
