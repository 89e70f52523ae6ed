export const loadingRules = {}
