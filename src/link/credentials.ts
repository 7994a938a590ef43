import type { KeyObject } from 'node:crypto'

/** What a Microsoft sign-in gives. */
export interface Credentials {
  readonly session: { readonly accessToken: string; readonly selectedProfile: { id: string; name: string } }
  readonly profileKeys?: {
    readonly public: KeyObject
    readonly expiresOn: Date
    readonly signature: Buffer
    readonly signatureV2: Buffer
  }
}
