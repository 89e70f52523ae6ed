const TIMESTAMP = /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-]\d\d:\d\d)$/

/** Takes out what is only spelling: generated classes keep an instant, but not how it was written. */
export function normalise(value) {
  return JSON.parse(JSON.stringify(value), (_key, each) =>
    typeof each === 'string' && TIMESTAMP.test(each) ? new Date(each).toISOString() : each,
  )
}
