// Character references of HTML: every numeric one, and the named ones that labels commonly have.

const NAMED = new Map(
  Object.entries({
    ...{ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0', shy: '\u00ad', thinsp: '\u2009' },
    ...{ laquo: '«', raquo: '»', lsquo: '‘', rsquo: '’', ldquo: '“', rdquo: '”', ndash: '–', mdash: '—', hellip: '…' },
    ...{
      bull: '•',
      middot: '·',
      deg: '°',
      copy: '©',
      reg: '®',
      trade: '™',
      sect: '§',
      para: '¶',
      sup2: '²',
      sup3: '³',
    },
    ...{ euro: '€', pound: '£', yen: '¥', cent: '¢', frac12: '½', micro: 'µ', iexcl: '¡', iquest: '¿' },
    ...{ szlig: 'ß', aelig: 'æ', AElig: 'Æ', oslash: 'ø', Oslash: 'Ø', oelig: 'œ', OElig: 'Œ' },
    ...{ larr: '←', rarr: '→', uarr: '↑', darr: '↓', harr: '↔', lArr: '⇐', rArr: '⇒', hArr: '⇔' },
    ...{ le: '≤', ge: '≥', ne: '≠', asymp: '≈', equiv: '≡', times: '×', divide: '÷', plusmn: '±', minus: '−' },
    ...{ infin: '∞', sum: '∑', radic: '√', isin: '∈', forall: '∀', exist: '∃', and: '∧', or: '∨', not: '¬' },
  }),
);

/** The combining mark for each ending of a name such as `eacute`. */
const ACCENTS = new Map(
  Object.entries({ grave: 0x300, acute: 0x301, circ: 0x302, tilde: 0x303, uml: 0x308, ring: 0x30a, cedil: 0x327 }),
);

/** In the order of their codes, from U+03B1. */
const GREEK =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigmaf sigma tau upsilon phi chi psi omega';

/** A reference that is not known stays as it was written. */
export function decodeReferences(text: string): string {
  return text.replace(/&(#?\w+);/g, (reference, name: string) => characterFor(name) ?? reference);
}

function characterFor(name: string): string | undefined {
  if (name.startsWith('#')) {
    const code = /^#(\d+|x[\da-f]+)$/i.test(name) ? Number(`0${name.slice(1)}`) : 0;
    const isSurrogate = code >= 0xd800 && code <= 0xdfff;
    const isCharacter = code === 9 || code === 10 || (code >= 0x20 && code <= 0x10ffff && !isSurrogate);
    return isCharacter ? String.fromCodePoint(code) : undefined;
  }
  const accent = ACCENTS.get(name.slice(1));
  if (accent) return (name[0] + String.fromCodePoint(accent)).normalize();
  const greek = GREEK.split(' ').indexOf(name[0].toLowerCase() + name.slice(1));
  const isCapital = /^[A-Z]/.test(name);
  return greek < 0 ? NAMED.get(name) : String.fromCodePoint((isCapital ? 0x391 : 0x3b1) + greek);
}
