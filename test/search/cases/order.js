// The order of `rankByQuery`. `rule` quotes its reference. A case is a query and its items, best first.

const fuzzy = { fuzzy: true }
const de = { locale: 'de' }

/**
 * Each rule `decides` some pairs, mostly against the rules after it, and just `leaves` others to a
 * later rule. What the last rule decides is a tie, and so the other side of the rule before it.
 */
export const ORDER_RULES = [
  {
    rule: 'It has fewer typos',
    decides: [
      ['togterm newtab', 'Toggle Terminal, New Private Tab', 'togterm newtba', fuzzy],
      ['terminal', 'Terminus, terminla', 'Termnil', fuzzy],
      ['lemon melon', 'lemon or mleon', 'lemno mleon', fuzzy],
    ],
    leaves: [['frmt', 'An old frmx', 'Fooramat', fuzzy]],
  },
  {
    rule: 'It has better kinds of hit',
    decides: [
      ['tea', ['Cup', 'Oat tea'], ['Steam']],
      ['tea', 'Old teapot steam', 'Steam'],
      ['"u.s. army"', ['x', 'U.S. Army'], ['xu.s. Army']],
      ['"a & b"', ['x', 'a & b'], ['xa & b']],
      ['"a 1 b"', ['x', 'a⑴b'], ['a1b']],
      ['ann lee', 'Joanna and Lee', 'Joanna Klee'],
    ],
    leaves: [
      ['ann lee', 'Joann Lee', 'Ann Klee'],
      // A word that is typed twice counts once.
      ['tea tea pot', 'Steam pot', 'An old tea spot'],
      ['tea', 'Steam tea', 'A long old tea'],
    ],
  },
  {
    rule: 'An earlier field has the first word of the query',
    decides: [
      ['jordan', ['Jordan Ek', 'Peru'], ['Mo Li', 'Jordan'], ['', '', 'Jordan']],
      ['tea', ['', 'Old tea'], ['', '', 'Tea']],
      ['müller', ['Old Mueller', 'Muller'], ['', 'Müller'], de],
      ['müller', ['Old Muller', 'Mueller'], ['', 'Müller'], de],
      ['bo lindberg', ['Old Bo', 'Lindberg'], ['Lindberg', 'Bo']],
      ['tea', ['Oat tea', 'Steam'], ['Steam', 'Tea']],
    ],
    leaves: [['bo ek', ['Bo', '', 'Ek'], ['Bo Li', 'Ek']]],
  },
  {
    rule: 'That field is the query, but for case',
    decides: [
      ['cote', 'COTE', 'côte', 'cote d'],
      ['c', ' C ', 'C#', 'c sharp'],
      ['ann lee', 'ANN LEE', 'Ann, Lee', 'Lee, Ann', 'ann lee x'],
      ['ann lee', ['Ann, Lee'], ['Lee Ann', 'ann lee']],
      ['new york', 'NewYork', 'new york x'],
      ['york new', 'YorkNew', 'york new x'],
      ['usa', 'U.S.A.', 'usa Today'],
      ['110', '110', '1.10'],
      ['--force', '--force', 'force'],
      ['bora bora', 'Bora Bora', 'Bora'],
      ['Lee, Mary Ann', 'Mary Ann Lee', 'Mary Ann Lee Jones'],
    ],
    leaves: [
      ['tea', 'tea', 'TEA'],
      ['tea', 'tea x', 'x tea'],
      // The letters between the pieces of an abbreviation are not a part of the query.
      ['togterm', 'Toggle Terminal', 'Toggle The Other Term', fuzzy],
    ],
  },
  {
    rule: 'The words follow each other in a field',
    decides: [
      ['new york', 'The old New York City', 'New Hall of York', 'York New Town'],
      ['git pull', 'Git: Pull (Rebase) Now', 'Git: Add Pull'],
      ['ne yo', 'The New York Times', 'New Old York'],
      ['book del bookmark', 'Bookmark: Delete Bookmark', 'Bookmark: Delete Folder'],
      ['jo john', 'John Jones-Smith', 'John Smith'],
      ['new york', ['Old new', 'New York'], ['New', 'York']],
      // Only the hits of a word's best kind count.
      ['tea pot', 'An old tea in a pot', 'Steam pot tea'],
      ['a b c', 'x a x b a b c', 'a b x c', 'a c b x'],
    ],
    leaves: [
      ['new york', 'New, York x', 'Newer York x'],
      ['new york', 'New x York', 'New x x York'],
    ],
  },
  {
    rule: 'The field of rule 3 begins with a hit',
    decides: [
      ['tea', 'Teapots and more', 'Oat tea'],
      ['tea', '“Tea” time', 'Oat tea'],
      ['ann lee', 'Lee and old Ann', 'X Lee Ann'],
      ['bo ek', ['Ek', 'Bo x y'], ['Ek', 'xx Bo']],
      ['müller', 'Mueller or Muller', 'A Müller', de],
      ['müller', 'Muller or Mueller', 'A Müller', de],
      ['x müller', ['Müller', 'Mueller x Muller'], ['Müller', 'a x Muller'], de],
      ['x müller', ['Müller', 'Muller x Mueller'], ['Müller', 'a x Muller'], de],
    ],
    leaves: [['tea', '1 tea', 'a b tea']],
  },
  {
    rule: 'More words of the query are whole words',
    decides: [
      ['tea', 'Tea time', 'teapot'],
      ['tea', ['Teapots', 'tea'], ['Teapot']],
      ['use', 'useState', 'users'],
      ['ann lee', 'Ann Lee Jones', 'Anna Lee Jo', 'Anna Leeds'],
      ['jhon', 'John Lee', 'Johnson', fuzzy],
      ['(foo)', 'Foo bar', 'Food', fuzzy],
      ['ann/lee', 'Lee and Ann', 'Leeds Ann', fuzzy],
      ['togterm', 'Tog Term xxxxxx', 'Tog Terms', fuzzy],
    ],
    leaves: [
      ['tea', 'Tea x', 'Tea tea'],
      ['tea', 'Steam', 'Old mintea'],
    ],
  },
  {
    rule: 'The hits have the accents that were typed',
    decides: [
      ['côte', 'Côte d’Ivoire', 'cote d'],
      ['cote', 'Cote Rotie', 'côte d'],
      ['cote', 'cotes côtes Cote', 'cotes côte'],
      ['müller', 'Müller and others', 'Muller Müller', de],
      ['eu', 'Eastern Union', 'États-Unis', fuzzy],
    ],
    leaves: [
      ['cote', 'cote à', 'cote aa'],
      ['usa', 'u.s.a x', 'usa today'],
    ],
  },
  {
    rule: 'If the query has a capital',
    decides: [
      ['User', 'User list', 'user id'],
      ['iPh', 'iPhone case', 'Iphone'],
      ['iP', 'iPhone case', 'iphone'],
      ['Æ', 'Æon flux', 'AEon'],
      ['æB', 'æBx long', 'æbx'],
      ['Имя', 'Имя файла', 'имя дня'],
      ['User id', 'User id list', 'user id x'],
      ['GB', 'Git: Create Branch', 'Git: Drop branch', fuzzy],
    ],
    leaves: [['user', 'User id', 'user list']],
  },
  {
    rule: 'The field of rule 3 has fewer graphemes',
    decides: [
      ['united', 'United Mills', 'united mill workers'],
      ['caf', 'Cafe\u0301 e\u0301', 'Cafe ee'],
      ['red', 'a big red', 'a red bigger'],
      ['a', 'a\r\nb', 'a bb'],
    ],
    leaves: [['red', ['red a', 'a long field'], ['Red a']]],
  },
  {
    rule: 'The hits have the case that was typed',
    decides: [
      ['user', 'user list', 'User list'],
      ['red', 'a big red', 'a Red big'],
    ],
    leaves: [['red', 'A red Big', 'a big red']],
  },
  {
    rule: 'The first hit is earlier in the field of rule 3',
    decides: [
      ['red', 'a red big', 'a big red'],
      ['red', 'e\u0301e\u0301 red xxx', 'xxx red xx'],
      ['red', 'xx red xxx', 'e\u0301e\u0301e\u0301 red xx'],
    ],
    leaves: [],
  },
  {
    rule: 'The item comes earlier in the list',
    decides: [
      ['tea', 'Tea b', 'Tea a', 'Tea c'],
      ['red', 'a red red x', 'a red x red'],
    ],
    leaves: [],
  },
]

/**
 * The kinds of hit, all with `fuzzy`. Each case has an item of the kind, and then one of the next kind
 * which the later rules would put first.
 */
export const KINDS = [
  {
    rule: 'Begins a word',
    typos: 0,
    beats: [
      ['maryann', 'Old Maryanne Lee', 'Mary Ann'],
      ['uk', 'In Ukraine', 'U K'],
      ['"log in"', 'The log-in page', 'L og in'],
    ],
  },
  {
    rule: 'Runs across a space, or is initials',
    typos: 0,
    beats: [
      ['maryann', 'Old Mary Anne Lee', 'Rosemaryann'],
      ['gd', 'Go to Definition', 'Magda'],
      ['abcdefgh', 'Ax Bx Cx Dx Ex Fx Gx Hx', 'Xabcdefgh'],
      ['"log in"', 'The L og in page', 'Blog in'],
    ],
  },
  {
    rule: 'Is inside a word',
    typos: 0,
    beats: [
      ['newtab', 'An old Renewtable', 'New Old Tab'],
      // Beginnings pass over longer words than initials do, and take more letters.
      ['gd', 'Our old Magdalena', 'Go into Depth'],
      ['abcdefghi', 'Xabcdefghi xx xx xx xx xx xx xx xx xx', 'Ax Bx Cx Dx Ex Fx Gx Hx Ix'],
      ['"log in"', 'The blog index', 'Login'],
    ],
  },
  {
    rule: 'Is beginnings, or lacks a space',
    typos: 0,
    beats: [
      ['newtab', 'A New Private Tab', 'Newt Lab'],
      ['"log in" page', 'Blogin and a page', 'Log in pgae'],
    ],
  },
  {
    rule: 'Has one typo',
    typos: 1,
    beats: [['parts/button', 'Old parts/Butotn', 'Button, parts']],
  },
  {
    rule: 'Has other punctuation',
    typos: 1,
    beats: [
      ['fmt/doc', 'An old doc and fmt', 'Formatdoc'],
      ['d3.json', 'An old d3json file', 'd3 josn'],
    ],
  },
  {
    rule: 'Has dropped letters',
    typos: 1,
    beats: [['terminal', 'An old Theramination-Al', 'Termnil']],
  },
  {
    rule: 'Has two typos',
    typos: 2,
    beats: [
      ['terminal', 'Termnil', 'An old Termnil'],
      ['parts/button', 'Buton, parts', 'An old Buton, parts'],
    ],
  },
]

/** As many distinct words, none of which begins another. */
const numbers = count => Array.from({ length: count }, (_, place) => 100 + place)
const [MOST, TOO_MANY] = [32, 33].map(count => {
  const words = numbers(count)
  const lastApart = [...words.slice(0, -1), 'y', words.at(-1)]
  return { query: words.join(' '), following: `${words.join(' ')} xxx`, apart: lastApart.join(' ') }
})

/** What the reference says after its lists: where each sentence `holds`, and where it just `stops`. */
export const NOTES = [
  {
    rule: 'Initials that are typed in capitals, and are capitals in the text, rank as a whole word',
    holds: [
      ['UK', 'UK', 'United Kingdom', 'UKRAINE', 'Ukraine', fuzzy],
      ['USA', 'United States of America', 'Usage', fuzzy],
    ],
    stops: [
      ['UK', 'Ukraine', 'United kingdom', fuzzy],
      ['uk', 'UK', 'Ukraine', 'United Kingdom', fuzzy],
      ['Uk', 'Ukraine', 'United Kingdom', fuzzy],
    ],
  },
  {
    rule: 'A word of the text also begins at a hump',
    holds: [
      ['state', 'useState', 'estate'],
      ['input', 'HTMLInputElement', 'HTMLINPUT'],
      ['имя', 'полноеИмя', 'вымяимя'],
    ],
    stops: [
      ['state', 'estate', 'USESTATE'],
      ['l', 'al', 'HTML1', 'HTML 東'],
    ],
  },
  {
    rule: 'In a script without spaces, any place begins a word',
    holds: [['京都', '京都', '京都府', '東京都']],
    stops: [['하', '하', '하늘', '한국', '은하']],
  },
  {
    rule: 'Rules 4 to 6 read the first 32 words of the query',
    holds: [[MOST.query, MOST.following, MOST.apart]],
    stops: [[TOO_MANY.query, TOO_MANY.apart, TOO_MANY.following]],
  },
]

/** Lists that take several rules to order. */
export const LISTS = [
  ['tea', 'TEA', 'Tea time', 'Teapot', 'Oat tea', 'Steam'],
  ['ann', 'Ann', 'Ann Lee', 'Anna Berg', 'Lee Ann', 'Lee Anna', 'Joanna Hartmann'],
  ['côte', 'côte', 'cote', 'Côte d’Ivoire', 'Cote Rotie'],
  ['c', 'C', 'C#', 'C sharp', 'Cobol'],
  ['ann lee', 'Ann Lee', 'Lee, Ann', 'Ann Lee Jones', 'Anna Leeds', 'Joanna Lee'],
  ['maryann', 'Maryanne Lee', 'Mary Ann', 'Mary Ann Lee', 'Mary Anne', 'Rosemaryann'],
  ['"log in"', 'Log in', 'Log-in page', 'L og in', 'Blog in', 'Login', 'Blogin'],
  ['User', 'User', 'user', 'User list', 'user id'],
  ['user', 'user', 'User', 'User id', 'user list', 'User list'],
  ['kız', 'KIZ', 'kız.', { locale: 'tr' }],
  ['мир', 'Мир', 'Мирный', 'Новый мир', 'Владимир'],
  ['form', 'Format', 'Find Or Replace Mark', 'Platform', 'From here', fuzzy],
  ['jhon', 'John', 'John Lee', 'Johnson', 'Elton John', fuzzy],
  ['newtab', 'New Table View', 'Renewtable', 'New Private Tab', 'Newt Lab', fuzzy],
  ['ff', 'FFmpeg', 'Office', 'Firefox', fuzzy],
  ['12/03/2024', '12/03/2024', '12032024', '03/12/2024', fuzzy],
  [
    'parts/button',
    'parts/Button',
    'parts/ui/Button',
    'parts/Buton',
    'Button, parts',
    'Buton, parts',
    fuzzy,
  ],
]
