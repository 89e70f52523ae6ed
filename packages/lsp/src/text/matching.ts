/**
 * How well a text fits what the user has typed, from 0 for the very same. It fits if it has the
 * typed characters in their order, in either case, which is how editors filter too.
 */
export function rankMatch(typed: string, text: string): number | undefined {
  if (typed === '' || text === typed) return 0
  const [wanted, given] = [typed.toLowerCase(), text.toLowerCase()]
  if (given.startsWith(wanted)) return 1
  if (given.includes(wanted)) return 2
  let next = 0
  for (const character of wanted) {
    next = given.indexOf(character, next) + 1
    if (!next) return undefined
  }
  return 3
}
