// What each rule of matching just finds, and what it just misses. `rule` quotes the reference.

const de = { locale: 'de' }
const xs = length => 'x'.repeat(length)

/** From the comments of `matchesQuery` and `highlightQuery`. */
export const PLAIN_RULES = [
  {
    rule: 'has every word of the query, in any order',
    finds: [
      ['muller jo ', '[Jo]sé [Müller]'],
      ['kiz', '[KIZ]', { locale: 'tr' }],
    ],
    misses: [
      ['jose x', 'José Müller'],
      ['kiz', 'KAZ', { locale: 'tr' }],
    ],
  },
  {
    rule: 'A blank query matches everything',
    finds: [
      ['', 'a'],
      [' - \u200B', ''],
    ],
    misses: [['a', '']],
  },
  {
    rule: 'Whitespace and dashes separate the words of the query',
    finds: [
      ['jean luc', '[Jean]-[Luc]'],
      ['jean-luc', '[Jean] [Luc]', '[Luc], [Jean]'],
      ['a \u094Db', '[b] [a]'],
    ],
    misses: [['jean_luc', 'Jean Luc']],
  },
  {
    rule: 'A comma or semicolon at the end of a word is dropped',
    finds: [
      ['Lee, Ann;', '[Ann] [Lee]'],
      ['Lee,,; Ann\u060C', '[Ann] [Lee]'],
      ['1,5', '[1,5] of 15'],
    ],
    misses: [
      ['1,5', '1 of 5'],
      ['Lee.', 'Lee'],
      [',Lee', 'Lee'],
    ],
  },
  {
    rule: 'Punctuation in the text is skipped',
    finds: [
      ['obri pa', '[Pa]t [O’Bri]en'],
      ["obrien's", '[O’Brien’s] pub'],
      ['5550142', '([555-0142])'],
      ['u.sa', '[U.S.A].'],
      ['c#', 'Cobol, [C#]'],
      ['ジョンスミス', '[ジョン・スミス]'],
      ['ab', '[a𞥞b]'],
      ['a𞥞b', '[a𞥞b]'],
    ],
    misses: [
      ['c#', 'Cobol'],
      ['c++', 'C'],
      ['ab', 'a+b', 'a😀b'],
      ['a𞥞b', 'a𞥟b'],
    ],
  },
  {
    rule: 'A hit that begins a word may run on across spaces',
    finds: [
      ['maryann', '[Mary Ann] Lee'],
      ['5551234567', '([555) 123-4567]'],
      ['京大', '東[京 大]学'],
      // The key of this ligature has spaces of its own.
      ['\uFDFA', 'x[\uFDFA]'],
      ['¨a', 'x[¨a]'],
    ],
    misses: [
      ['ab', 'Mia Berg'],
      ['statea', 'useState a'],
    ],
  },
  {
    rule: 'A hit across a space is marked only if the word has no other hit',
    finds: [
      ['at', 'a c[at] in a tree', 'a tree for a c[at]', '[a t]ree', '[at] a c[at]'],
      ['aa', '[aa]a', '[a a a]'],
    ],
    misses: [['at', 'tea tree']],
  },
  {
    rule: '`1/2` finds ½',
    finds: [
      ['1/2', '[½] cup, [1/2] cup'],
      ['½', '[½] cup, [1/2] cup'],
    ],
    misses: [['½', '12']],
  },
  {
    rule: 'Alef maksura equals yeh',
    finds: [
      ['مستشفي مدرسه', '[مستشفى] [مدرسة]'],
      ['അവൻ', '[അവന്\u200D] [അവൻ]'],
      ['അവന്\u200D', '[അവന്\u200D] [അവൻ]'],
      ['ൔ', '[മ്]'],
      ['হঠাৎ', '[হঠাত্\u200D] [হঠাৎ]'],
    ],
    misses: [
      ['مدرسة', 'مدرست'],
      ['مستشفى', 'مستشفا'],
      ['അവൻ', 'അവന', 'അവർ'],
      ['হঠাৎ', 'হঠাত'],
    ],
  },
  {
    rule: 'The last final of a Korean word',
    finds: [
      ['삭', '[사과]'],
      ['고', '[과]'],
    ],
    misses: [
      ['삭', '사나'],
      ['삭제', '사과제'],
      ['과', '고'],
      ['자고자', '자과자'],
    ],
  },
  {
    rule: "With `locale: 'de'`",
    finds: [
      ['mueller', '[Müller] [Mueller] Muller', de],
      ['muller', '[Müller] Mueller [Muller]', { locale: 'de-CH' }],
      ['müller', '[Müller] [Mueller] [Muller]', de],
      ['mue', '[Mü]ller', de],
      ['gruenkohlbrotchen', '[Grünkohlbrötchen]', de],
    ],
    misses: [
      ['mueller', 'Müller'],
      ['mueller', 'Müller', { locale: 'en' }],
      ['eller', 'Müller', de],
      ['zoee', 'Zoë', de],
      ['muxller', 'Müller', de],
    ],
  },
  {
    rule: 'Words in double quotes are a phrase',
    finds: [
      ['"board of trade"', 'The [Board of Trade], of trade'],
      ['„new york“, ny', '[New-York], [NewYork], [NY]'],
      ['"Lee, Ann"', '[Lee Ann], Ann Lee'],
      ['" "', 'a'],
    ],
    misses: [
      ['"board of trade"', 'Trade of the board'],
      ['"art of war"', 'The artist of war'],
      ['"a \u094Db"', 'a b'],
    ],
  },
  {
    rule: 'a hit across a space that the phrase lacks must begin a word',
    finds: [
      ['"cat"', 'A [C at] night'],
      ['"log in"', '[Login], b[log in]dex', 'b[l.og, in]'],
      ['"menu eins"', 'Haupt[menü eins]', de],
      ['"menue eins"', 'Haupt[menü eins]', de],
    ],
    misses: [
      ['"cat"', 'music at night'],
      ['"menueins x"', 'Hauptmenü eins x', de],
      ['"cat nap"', 'music at nap time', 'bobcat na p'],
    ],
  },
  {
    rule: 'opens a phrase only if it begins a word of the query',
    finds: [
      ['5" x 7"', 'Frame [7"] [x] [5"]'],
      ['a "', '[a]'],
    ],
    misses: [['5" x', '5 x']],
  },
  {
    rule: 'The phrase runs to a quote that ends a word, or to the end of the query',
    finds: [
      ['“board of tra', 'The “[Board of Tra]de”'],
      ['"new york". pizza', '[pizza] in [New York]'],
      ['"new york"?) pizza', '[New York] [pizza]'],
      ['"new york " pizza', '[pizza] in [New York]'],
      ['"" b a', '[a] [b]'],
    ],
    misses: [
      ['"new york"s pizza', 'pizza in New York"s'],
      ['"new york. pizza', 'pizza in New York.'],
      ['"new york".\u094D', 'New York'],
    ],
  },
  {
    rule: 'skips only the kinds of punctuation that it does not have itself',
    finds: [
      [`a.b${xs(61)}`, `[a..b${xs(61)}]`],
      [`a.b${xs(62)}`, `[a/.b${xs(62)}]`],
      [`${xs(64)}고`, `[${xs(64)}과]`],
      // A phrase has lost the commas that end its words, so a long one does without the others too.
      [`"1,0,0 a, ${xs(59)}"`, `[1,0,0 a, ${xs(59)}]`, `[100 a ${xs(59)}]`],
    ],
    misses: [
      [`a.b${xs(62)}`, `a..b${xs(62)}`, `ab${xs(62)}`, `a.yb${xs(62)}`],
      [`"1,0,0 a, ${xs(58)}"`, `100 a ${xs(58)}`],
      [`1,0${xs(62)}`, `10${xs(62)}`],
    ],
  },
  {
    rule: 'its ae, oe and ue do not find umlauts',
    finds: [
      [`${xs(57)}baecker`, `[${xs(57)}bäcker]`, `[${xs(57)}ba\u0308cker]`, de],
      [`${xs(60)}bäcker`, `[${xs(60)}bäcker]`, `[${xs(60)}baecker]`, `[${xs(60)}backer]`, de],
    ],
    misses: [[`${xs(58)}baecker`, `${xs(58)}bäcker`, `${xs(58)}ba\u0308cker`, de]],
  },
  {
    rule: 'In such a phrase it does not matter where the spaces are',
    finds: [[`"cat ${xs(62)}"`, `musi[c at ${xs(62)}]`]],
    misses: [
      [`"cat ${xs(61)}"`, `music at ${xs(61)}`],
      [`cat${xs(62)}`, `music at ${xs(62)}`],
    ],
  },
  {
    rule: 'The option `fuzzy` also finds initials, abbreviations and typos',
    finds: [['lemno', '[lemon] tart', { fuzzy: true }]],
    misses: [
      ['lemno', 'lemon'],
      ['gtd', 'Go to Definition'],
    ],
  },
]

/** From the comments of the option `fuzzy` and of `highlightQuery`. */
export const FUZZY_RULES = [
  {
    rule: 'which never apply to a phrase',
    finds: [['"go to" dfn', '[Go to] [D]e[f]i[n]ition']],
    misses: [
      ['"lemno"', 'lemon'],
      ['"gtd"', 'Go to Definition'],
      ['"togterm"', 'Toggle Terminal'],
    ],
  },
  {
    rule: 'As initials',
    finds: [
      ['gtd', '[G]o [t]o [D]efinition'],
      ['qsa', '[q]uery[S]elector[A]ll'],
      ['hie', '[H]TML[I]nput[E]lement'],
      ['msi', '[M]AX_[S]AFE_[I]NTEGER'],
      ['usa', '[U]nited [S]tates of [A]merica'],
      ['сша', '[С]оединённые [Ш]таты [А]мерики'],
      ['eu', '[É]tats-[U]nis'],
      // Beginnings cannot pass over three words, so only initials find these.
      ['ab', '[A]x of the old [B]x'],
      ['ab', '[A]x für für für [B]x', de],
      ['abcdefgh', '[A]x of the old [B]x [C]x [D]x [E]x [F]x [G]x [H]x'],
    ],
    misses: [
      ['abcdefghi', 'Ax of the old Bx Cx Dx Ex Fx Gx Hx Ix'],
      ['ab', 'Ax of that old Bx', 'A 東京都 B'],
      ['gd', 'Go into this long Definition'],
      ['a.b', 'Ax of the old, 1b'],
      ['a東', 'Ax of the old 東'],
      ['üb', 'Uxxx Exxx of the old Bx', de],
    ],
  },
  {
    rule: 'As beginnings',
    finds: [
      ['togterm', '[Tog]gle [Term]inal'],
      ['gb', '[G]it: Create [B]ranch'],
      ['az', '[a]lpha beta gamma [z]eta'],
      ['vscode', '[V]isual [S]tudio [Code]'],
      ['北大', '[北]京[大]学', 'a[北]京[大]学'],
      ['서대', '[서]울 [대]학교'],
      ['сошт', '[Со]единённые [Шт]аты'],
      ['йб', '[и\u0306]x [б]x'],
      ['aab', '[a]x [A]ax [b]', '[a]x [Ab]'],
      ['muestr', '[Mü]ller[Str]aße', de],
      ['mulstr', '[Mül]ler[Str]aße', de],
      ['müstr', '[Mue]ller[Str]aße', de],
    ],
    misses: [
      ['az', 'alpha beta gamma delta zeta', 'zeta alpha'],
      ['北学', '北京市大学'],
      ['ogter', 'Toggle Terminal'],
      ['ix', 'ﬁa x'],
    ],
  },
  {
    rule: 'With dropped letters',
    finds: [
      ['yu', '[Y]o[u]Tube'],
      ['st petersburg', '[S]ain[t] [Petersburg]'],
      ['mt everest', '[M]oun[t] [Everest]'],
      ['fmt', '[F]or[m]a[t]'],
      ['clsall', '[Cl]o[s]e [All]'],
      ['setgs', '[Set]tin[gs]'],
      ['az', '[A]l[z]z'],
      ['clsal', '[Cl]o[s]e these other [Al]arms'],
    ],
    misses: [
      ['rmt', 'Format'],
      ['rt', 'Format'],
      ['tf', 'Format'],
      ['fmt', 'Left Motor', 'Form Item'],
      ['clsal', 'Close these three other Alarms'],
    ],
  },
  {
    rule: 'With typos',
    finds: [
      ['jhon s', '[John] [S]tevens'],
      ['termnal', 'View: Toggle [Terminal]s'],
      ['xerminal', '[Terminal]'],
      ['cart', '[card]'],
      ['trmenal', 'Terminal [Trmnal]'],
      ['acomodete', 'accommodate [acommodate]'],
      ['tarminel', '[Terminal]'],
      ['etrmianl', '[Terminal]'],
      ['obrein', '[O’Brien]'],
      ['newyrok', '[New York]'],
      ['helo', '[hel] x'],
      ['satte', 'use[State]'],
      ['моксва', '[Москва]'],
      ['𞤀𞤣𞤢𞤤𞤥', '[𞤀𞤣𞤤𞤢𞤥]'],
      ['muellre', '[Müller]', de],
      ['baeckre', '[Ba\u0308cker]', de],
      ['mluler', '[Müller]', de],
      ['müllre', '[Mueller]', de],
    ],
    misses: [
      ['cat', 'car'],
      ['trmenal', 'Terminal'],
      ['tarmine', 'Terminal'],
      ['akomodate', 'accommmodate'],
      ['intarnatiunel', 'International'],
      ['rminla', 'Terminal'],
      ['form', 'frxm', 'fxom'],
    ],
  },
  {
    rule: 'With other punctuation',
    finds: [
      ['(202) 555-0143', '[202]-[555]-[0143]'],
      ['parts/button', 'src/[parts]/ui/[Button].tsx'],
      ['c#/f#', '[F#], C and [C#]'],
      ['c##/f', '[F], C# and [C##]'],
      ['a#bc', '[BC] [a]'],
      ['ui/menu', '[Menu] in build, [ui]'],
      ['uil/menu', '[Menu] in b[uil]d'],
      ['(12)', '[12], 1 2'],
      ['12/UK', '[Uk]raine, United Kingdom, [12]'],
      ['bt/parts', '[parts]/[B]u[t]ton'],
    ],
    misses: [
      ['c#', 'Chess'],
      ['c++', 'Chess'],
      ['(c#)', '(C)'],
      ['c#/f#', 'C, F#'],
      ['u.k.', 'Kannur'],
      ['ui/menu', 'Menu in build'],
      ['parts/button', 'parts/ui/Menu'],
      ['#', 'a'],
    ],
  },
  {
    rule: 'Without its punctuation',
    finds: [
      ['d3.js', '[d3js]', 'old[D3js]'],
      ['06.12.34.56.78', '[0612345678]', '[0612 345 678]'],
      ['12/03/2024', 'report-[12032024].pdf'],
      ['12.12.24', '[121224]'],
      ['ab.12.cd', '[AB12CD]'],
      ['ü.12', '[Ue12]', de],
    ],
    misses: [
      ['d3.js', 'oldd3js', 'jsd3'],
      ['u.k.', 'Luka'],
      ['12/03/2024', '112032024'],
      ['1.c#', '1c'],
    ],
  },
  {
    rule: "They ignore the word's punctuation",
    finds: [
      ['u.k.', '[U]nited [K]ingdom'],
      ['f.m.t', '[F]or[m]a[t]'],
    ],
    misses: [
      ['vb#', 'VB'],
      ['vb#.x', 'VBX'],
    ],
  },
  {
    rule: 'A word with a digit',
    finds: [['togb', '[Tog]gle [B]']],
    misses: [
      ['2024', '2025', '20124'],
      ['utf16', 'uft16'],
      ['tog2', 'Toggle 2'],
    ],
  },
  {
    rule: 'or of more than 32 letters, has no abbreviations and no typos',
    finds: [
      ['ab'.repeat(16), '[ab]x '.repeat(16)],
      [`${'ab'.repeat(15)}xy`, `[${'ab'.repeat(15)}yx]`],
      // Spelled out, this one has 40.
      ['äbcd'.repeat(8), `[${'aebcd'.repeat(8)}]`, `[eabcd${'aebcd'.repeat(7)}]`, de],
    ],
    misses: [
      [`${'ab'.repeat(16)}a`, 'abx '.repeat(17)],
      [`${'ab'.repeat(15)}xyz`, `${'ab'.repeat(15)}yxz`],
    ],
  },
  {
    rule: 'A Korean syllable counts as its 2 or 3 letters',
    finds: [
      ['대한밈국', '[대한민국]'],
      ['사고', '[자고]'],
    ],
    misses: [['산', '잔']],
  },
  {
    rule: 'only the best kind of hit that a word has is marked',
    finds: [
      ['fmt', 'Format, [F]ile [M]enu: Long [T]itle'],
      ['UK', '[Uk]raine, [U]nited [K]ingdom, united kingdom'],
      ['aa', 'xa[Aa]'],
      ['set', '[Set]tings, reset, [set]', 'reset, [set]'],
      ['form', '[F]ind [O]r [R]eplace [M]ark, platform, from'],
    ],
    misses: [['form', 'Firs']],
  },
].map(row => ({ ...row, options: { fuzzy: true } }))
