import { loadSubtags } from '@samm/host/libraries.cjs'

/**
 * IANA's registry is large, and few models have a Language or Locale Constraint, so it is read on
 * demand.
 */
const isRegistered = (type: string, subtag: string): boolean =>
  Object.hasOwn(loadSubtags()[type] ?? {}, subtag.toLowerCase())

/** IANA keeps the codes that ISO has withdrawn. */
const WITHDRAWN = ['bh', 'in', 'iw', 'ji', 'jw', 'mo', 'sh']

export const isLanguageCode = (code: string): boolean =>
  /^[a-z]{2}$/.test(code) && isRegistered('language', code) && !WITHDRAWN.includes(code)

/** The grammar of BCP 47. Each group is named after the registry that lists its subtags. */
const TAG_PARTS = [
  /(?<language>[a-z]{2,3})/,
  /(?<extlang>(?:-[a-z]{3}){0,3})/,
  /(?<script>-[a-z]{4})?/,
  /(?<region>-(?:[a-z]{2}|\d{3}))?/,
  /(?<variant>(?:-(?:[a-z\d]{5,8}|\d[a-z\d]{3}))*)/,
  // Extensions, and subtags for private use.
  /(?:-[a-wyz\d](?:-[a-z\d]{2,8})+)*/,
  /(?:-x(?:-[a-z\d]{1,8})+)?/,
]
const TAG = new RegExp(`^${TAG_PARTS.map(({ source }) => source).join('')}$`, 'i')
const PRIVATE_TAG = /^x(-[a-z\d]{1,8})+$/i

/** Why a text is no BCP 47 tag, or nothing where it is one. */
export function whyInvalidTag(tag: string): string | undefined {
  if (PRIVATE_TAG.test(tag) || isRegistered('grandfathered', tag)) return undefined
  const parts = TAG.exec(tag)?.groups
  if (!parts) return 'it is not well-formed'
  for (const [type, subtags = ''] of Object.entries(parts)) {
    const unknown = subtags.split('-').find((subtag) => subtag && !isRegistered(type, subtag))
    if (unknown) return `there is no ${type} "${unknown}"`
  }
  return undefined
}
