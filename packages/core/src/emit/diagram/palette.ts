import type { Family } from '../outline/outline.ts'

/**
 * The colour of each family on a light and on a dark ground. Both have the contrast that small text
 * needs.
 */
export const PALETTE: Readonly<Record<Family, { readonly light: string; readonly dark: string }>> =
  {
    aspect: { light: '#3f3cc4', dark: '#a9adff' },
    entity: { light: '#0b5cad', dark: '#7dbcff' },
    property: { light: '#4a5568', dark: '#b0bacb' },
    characteristic: { light: '#0a6b55', dark: '#62d2b0' },
    constraint: { light: '#92480a', dark: '#f0b36b' },
    operation: { light: '#8130b5', dark: '#d5a3f7' },
    event: { light: '#b0235a', dark: '#ff9bbd' },
    unit: { light: '#516600', dark: '#bcd162' },
    value: { light: '#08677d', dark: '#6ccfe6' },
  }
