// A model for each way in which models grow. `size` is the larger of the two that are measured.
const prefixes = (namespace) => `@prefix : <urn:samm:${namespace}:1.0.0#> .
@prefix samm: <urn:samm:org.eclipse.esmf.samm:meta-model:2.1.0#> .
@prefix samm-c: <urn:samm:org.eclipse.esmf.samm:characteristic:2.1.0#> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
`

const repeat = (count, write) => Array.from({ length: count }, (_, index) => write(index))
const lines = (count, write) => repeat(count, write).join('\n')
const names = (count, stem) => repeat(count, (index) => `:${stem}${index}`).join(' ')

const aspect = (properties, more = '') =>
  `:A a samm:Aspect ; ${more} samm:properties ( ${properties} ) .\n`
const property = (name, characteristic = 'samm-c:Text') =>
  `:${name} a samm:Property ; samm:characteristic ${characteristic} .\n`
const entity = (name, properties, more = '') =>
  `:${name} a samm:Entity ; ${more} samm:properties ( ${properties} ) .\n`
const holding = (type) => `[ a samm-c:SingleEntity ; samm:dataType ${type} ]`
const textProperties = (count) => lines(count, (index) => property(`p${index}`))
const trait = (constraints) =>
  `[ a samm-c:Trait ; samm-c:baseCharacteristic samm-c:Text ; samm-c:constraint ${constraints} ]`

const file = (...parts) => prefixes('com.example.growth') + parts.join('\n')
const oneFile = (...parts) => ({ 'com.example.growth/1.0.0/A.ttl': file(...parts) })

/** `aaa`, `aab` and so on, for language tags. */
const letters = (index) =>
  [...index.toString(26).padStart(3, '0')]
    .map((digit) => String.fromCharCode(97 + parseInt(digit, 26)))
    .join('')

export const DIMENSIONS = {
  // No element here has a description, so each Property is a warning too.
  properties: { size: 10_000, files: (n) => oneFile(aspect(names(n, 'p')), textProperties(n)) },

  entities: {
    size: 3000,
    files: (n) =>
      oneFile(
        aspect(names(n, 'e')),
        property('id'),
        lines(n, (i) => property(`e${i}`, holding(`:E${i}`)) + entity(`E${i}`, ':id')),
      ),
  },

  depth: {
    size: 100,
    files: (n) =>
      oneFile(
        aspect(':e0'),
        lines(n, (i) => property(`e${i}`, holding(`:E${i}`)) + entity(`E${i}`, `:e${i + 1}`)),
        property(`e${n}`),
      ),
  },

  subtypes: {
    size: 2000,
    files: (n) =>
      oneFile(
        aspect(':base'),
        property('base', holding(':Base')),
        ':Base a samm:AbstractEntity ; samm:properties ( ) .',
        lines(n, (i) => entity(`E${i}`, `:p${i}`, 'samm:extends :Base ;')),
        textProperties(n),
      ),
  },

  values: {
    size: 20_000,
    files: (n) =>
      oneFile(
        aspect(':p'),
        property('p', ':Values'),
        ':Values a samm-c:Enumeration ; samm:dataType xsd:string ;',
        `samm-c:values ( ${lines(n, (i) => `"v${i}"`)} ) .`,
      ),
  },

  instances: {
    size: 5000,
    files: (n) =>
      oneFile(
        aspect(':p'),
        property('p', ':Values') + property('id') + entity('E', ':id'),
        `:Values a samm-c:Enumeration ; samm:dataType :E ; samm-c:values ( ${names(n, 'I')} ) .`,
        lines(n, (i) => `:I${i} a :E ; :id "v${i}" .`),
      ),
  },

  constraints: {
    size: 2000,
    files: (n) =>
      oneFile(
        aspect(names(n, 'p')),
        lines(n, (i) => property(`p${i}`, trait(`:K${i}`))),
        lines(
          n,
          (i) => `:K${i} a samm-c:RegularExpressionConstraint ; samm:value "^x${i}[a-z]+$" .`,
        ),
      ),
  },

  operations: {
    size: 2000,
    files: (n) =>
      oneFile(
        aspect(
          ':p0',
          `samm:operations ( ${names(n, 'op')} ) ; samm:events ( ${names(n, 'Ev')} ) ;`,
        ),
        lines(n, (i) => `:op${i} a samm:Operation ; samm:input ( :p${i} ) ; samm:output :p${i} .`),
        lines(n, (i) => `:Ev${i} a samm:Event ; samm:parameters ( :p${i} ) .`),
        textProperties(n),
      ),
  },

  languages: {
    size: 5000,
    files: (n) =>
      oneFile(
        aspect(
          ':p',
          lines(n, (i) => `samm:description "d"@${letters(i)} ;`),
        ),
        property('p'),
      ),
  },

  text: {
    size: 200_000,
    files: (n) =>
      oneFile(aspect(':p', `samm:description "${'A *word* ü. '.repeat(n)}"@en ;`), property('p')),
  },

  comments: {
    size: 100_000,
    files: (n) =>
      oneFile(
        aspect(':p'),
        lines(n, (i) => `# Comment ${i}\n`),
        property('p'),
      ),
  },

  errors: {
    size: 5000,
    files: (n) => oneFile(aspect(names(n, 'missing')), textProperties(n)),
  },

  files: {
    size: 3000,
    files: (n) => ({
      ...oneFile(aspect(names(n, 'p'))),
      ...Object.fromEntries(
        repeat(n, (i) => [`com.example.growth/1.0.0/part${i}.ttl`, file(property(`p${i}`))]),
      ),
    }),
  },

  // All in one folder, so that the path is no hint.
  namespaces: {
    size: 2000,
    files: (n) => ({
      ...oneFile(aspect(lines(n, (i) => `<urn:samm:com.example.n${i}:1.0.0#p${i}>`))),
      ...Object.fromEntries(
        repeat(n, (i) => [`flat/n${i}.ttl`, prefixes(`com.example.n${i}`) + property(`p${i}`)]),
      ),
    }),
  },
}
