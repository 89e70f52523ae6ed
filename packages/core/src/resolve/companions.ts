// The files that publishers keep beside a model, and that are no Turtle.
import { isRecord } from '../diagnostics/option-checks.ts'
import { decode } from '../parse/decode.ts'

export interface Companion {
  readonly path: string
  /** Missing if there is no such file. */
  readonly content?: Uint8Array
}

export interface Companions {
  /** The `metadata.json` in the model's folder. */
  readonly metadata: Companion
  /** The `RELEASE_NOTES.md` in the folder above. */
  readonly releaseNotes: Companion
}

/** Gives nothing for a model that lies in no folder, such as one in memory or in a zip. */
export type ReadCompanions = (modelPath: string) => Companions | undefined

/** The status in a `metadata.json`. Any word will do, since publishers have their own. */
export function readStatus(metadata: Uint8Array | undefined): string | undefined {
  try {
    const json: unknown = metadata && JSON.parse(decode(metadata).text)
    const status = isRecord(json) ? json.status : undefined
    return typeof status === 'string' && status ? status : undefined
  } catch {
    return undefined
  }
}

export const isReleased = (status: string): boolean =>
  /^(released?|standardi[sz]ed?)$/i.test(status)

export const isWithdrawn = (status: string): boolean => /^(deprecate|invalidate)d?$/i.test(status)
