import type JSZip from 'jszip'

export function loadJsZip(): typeof JSZip
