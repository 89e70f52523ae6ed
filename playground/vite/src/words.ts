import type Movement from 'aspect:Movement'

/** The languages that vite.config.js asks for. */
export type Language = keyof typeof Movement.preferredName

const en = {
  language: 'English',
  property: 'Property',
  value: 'Value',
  allowed: 'Allowed',
  optional: 'optional',
  payload: 'Payload',
  addFaults: 'Add faults',
  reset: 'Reset',
  valid: 'The payload fits the model',
  invalid: 'Issues',
  line: 'Line',
  footer: 'Names, units, limits and checks all come from this model.',
}

/** The page's own words. All others come from the model. */
export const WORDS: Record<Language, typeof en> = {
  en,
  de: {
    language: 'Deutsch',
    property: 'Eigenschaft',
    value: 'Wert',
    allowed: 'Erlaubt',
    optional: 'optional',
    payload: 'Nutzdaten',
    addFaults: 'Fehler einbauen',
    reset: 'Zurücksetzen',
    valid: 'Die Daten passen zum Modell',
    invalid: 'Probleme',
    line: 'Zeile',
    footer: 'Namen, Einheiten, Grenzen und Prüfungen stammen alle aus diesem Modell.',
  },
  fr: {
    language: 'Français',
    property: 'Propriété',
    value: 'Valeur',
    allowed: 'Admis',
    optional: 'facultatif',
    payload: 'Données',
    addFaults: 'Ajouter des erreurs',
    reset: 'Réinitialiser',
    valid: 'Les données respectent le modèle',
    invalid: 'Problèmes',
    line: 'Ligne',
    footer: 'Noms, unités, limites et contrôles viennent tous de ce modèle.',
  },
}
