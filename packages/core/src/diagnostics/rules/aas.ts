export const aasRules = {}
