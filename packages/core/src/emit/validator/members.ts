import { Scope } from '../types/identifiers.ts'

/** Operations or Events with their keys, which are those of the meta class: the name, and `name_2` for a second of that name. */
export function keyed<Member>(
  members: readonly Member[],
  nameOf: (member: Member) => string,
): [key: string, member: Member][] {
  const scope = new Scope()
  return members.map((member) => [scope.claim(nameOf(member)), member])
}
