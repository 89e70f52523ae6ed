import { decode } from '@samm/core/parse/decode.ts'
import { isLicenseName, type Entry } from './sources/entries.ts'

/** The licences that models are usually under, by the title of their text. */
const TITLES = new Map([
  ['CC-BY-4.0', /\bAttribution 4\.0 International/],
  ['CC0-1.0', /\bCC0 1\.0 Universal/],
  ['Apache-2.0', /\bApache License,?\s+Version 2\.0/],
  ['MPL-2.0', /\bMozilla Public License,? Version 2\.0/i],
  ['MIT', /^\W*(The )?MIT License/],
])

const TITLE_LENGTH = 300

/** The licence that the header of a Turtle file states. */
export const findLicenseInHeader = (text: string): string | undefined =>
  /^#.*?SPDX-License-Identifier:[ \t]*([\w(][\w.+() -]*[\w+)])/m.exec(text)?.[1]

/** The licence of the nearest `LICENSE` file in or above a folder, if it is a known one. */
export function findLicenseFile(entries: readonly Entry[], folder: string): string | undefined {
  const covers = ({ path }: Entry): boolean => {
    const start = path.lastIndexOf('/') + 1
    return isLicenseName(path.slice(start)) && `${folder}/`.startsWith(path.slice(0, start))
  }
  const [nearest] = entries.filter(covers).sort((a, b) => b.path.length - a.path.length)
  const title = nearest?.content ? decode(nearest.content).text.slice(0, TITLE_LENGTH) : ''
  return [...TITLES].find(([, pattern]) => pattern.test(title))?.[0]
}
