const OTHER_VALUES = [undefined, null, 7.5, 'x', [], {}]

function withValue(container, key, value) {
  const entries = Object.entries({ ...container, [key]: value })
  const kept = entries.filter(([, member]) => member !== undefined)
  return Array.isArray(container) ? kept.map(([, member]) => member) : Object.fromEntries(kept)
}

/** Copies of a payload with one value replaced or left out. */
export function* oneSpotChanges(json, otherValues = OTHER_VALUES) {
  if (typeof json !== 'object' || json === null) return
  for (const [key, value] of Object.entries(json)) {
    for (const other of [...otherValues, ...oneSpotChanges(value, otherValues)])
      yield withValue(json, key, other)
  }
}
