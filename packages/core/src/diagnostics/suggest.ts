import { distance } from 'fastest-levenshtein'

/** The known names that `name` could be a slip for, nearest first. */
export function nearest(name: string, known: Iterable<string>, most = 1): string[] {
  const wanted = name.toLowerCase()
  const tolerance = Math.max(2, Math.floor(name.length / 3))
  const near: { candidate: string; edits: number }[] = []
  for (const candidate of new Set(known)) {
    if (candidate === name || Math.abs(candidate.length - name.length) > tolerance) continue
    const edits = distance(wanted, candidate.toLowerCase())
    if (edits <= tolerance && edits < name.length) near.push({ candidate, edits })
  }
  // Case decides only between equals, such as `Property` and `property`.
  return near
    .sort((a, b) => a.edits - b.edits || distance(name, a.candidate) - distance(name, b.candidate))
    .slice(0, most)
    .map(({ candidate }) => candidate)
}

export const didYouMean = (suggestion: string | undefined): string | undefined =>
  suggestion ? `Did you mean ${suggestion}?` : undefined
