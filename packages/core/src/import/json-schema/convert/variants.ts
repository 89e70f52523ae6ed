import { canonicalJson, hasRepeats } from '../../../payload/canonical.ts'
import type { ExactJson } from '../../../payload/exact-json.ts'
import { toUpperName } from '../../names.ts'
import { listValues, type Choice } from '../read/choices.ts'
import { identifyMember, listMembers, type Member } from '../read/members.ts'
import { nameOf } from './origin.ts'
import type { Several } from './scope.ts'

/** One of the objects that a value can be. */
export interface Variant {
  readonly choice: Choice
  readonly members: readonly Member[]
}

export const toVariant = (choice: Choice): Variant => ({
  choice,
  members: listMembers(choice.schema),
})

/** The members that all variants have alike. */
export function listSharedMembers([first, ...others]: Several<Variant>): Member[] {
  const identities = others.map(({ members }) => new Set(members.map(identifyMember)))
  return first.members.filter((member) =>
    identities.every((set) => set.has(identifyMember(member))),
  )
}

/** Whether variants describe the same keys alike, and differ at most in which they require. */
export function differOnlyInRequired(variants: Several<Variant>): boolean {
  const identify = ({ members }: Variant): string =>
    canonicalJson(members.map((member) => identifyMember({ ...member, isRequired: false })).sort())
  return new Set(variants.map(identify)).size === 1
}

function valuesOf({ members }: Variant, key: string): ExactJson[] | undefined {
  const member = members.find((each) => each.key === key && each.isRequired)
  return member && listValues(member.schemas[0])
}

/** A required key whose listed values tell the variants apart. */
export function findDiscriminator(variants: Several<Variant>): string | undefined {
  return variants[0].members.find(({ key }) => {
    const lists = variants.map((variant) => valuesOf(variant, key))
    return lists.every((list) => list !== undefined) && !hasRepeats(lists.flat())
  })?.key
}

/** The name of the variant's definition, or else its title or the value that marks it. */
export function findVariantName(variant: Variant, base: string, discriminator?: string): string {
  const { branch } = variant.choice
  const definition = branch?.parts.map(nameOf).find(Boolean)
  if (definition) return definition
  const title = branch?.find('title')[0]?.text
  if (title) return toUpperName(title)
  const [mark] = (discriminator === undefined ? undefined : valuesOf(variant, discriminator)) ?? []
  return typeof mark === 'string' ? toUpperName(`${mark} ${base}`) : `${base}Variant`
}
