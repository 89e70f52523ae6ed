const LANGUAGE_TAG = new RegExp(
  [
    '^([a-z]{2,3}|[a-z]{5,8})', // language
    '(-[a-z]{4})?(-([a-z]{2}|[0-9]{3}))?', // script and region
    '(-([a-z0-9]{5,8}|[0-9][a-z0-9]{3}))*', // variants
    '(-[0-9a-wyz](-[a-z0-9]{2,8})+)*(-x(-[a-z0-9]{1,8})+)?$', // extensions and private use
  ].join(''),
  'i',
)

/** The longest start of `tag` that is a BCP 47 tag, or else `und`, for an unknown language. */
export function wellFormedTag(tag: string): string {
  const subtags = tag.split('-')
  while (subtags.length) {
    const start = subtags.join('-')
    if (LANGUAGE_TAG.test(start)) return start
    subtags.pop()
  }
  return 'und'
}
