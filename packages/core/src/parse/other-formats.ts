const SIGNS: readonly (readonly [RegExp, string])[] = [
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer'],
  [/^PK\p{Cc}{2}/u, 'a zip archive'],
  [/^[^]{0,200}\0/, 'binary data'],
  [/^(\s|#[^\n]*\n)*(\{|\[\s*[{"])/, 'JSON'],
  [/^\s*<(!doctype html|html[\s>])/i, 'HTML'],
  [/^\s*<(\?xml|[\w:]+\s+xmlns)/, 'XML'],
]

/** What a text that does not parse is instead, where that is plain to see. */
export const otherFormatOf = (text: string): string | undefined =>
  SIGNS.find(([sign]) => sign.test(text))?.[1]
