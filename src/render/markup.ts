import { printable } from '../support/printable.js'

/** Makes untrusted text safe between tags and inside quoted attributes, in HTML and in XML. */
export const escapeMarkup = (untrusted: string): string =>
  printable(untrusted).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`)
