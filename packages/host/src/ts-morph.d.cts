import type * as TsMorph from 'ts-morph'

export function loadTsMorph(): typeof TsMorph
