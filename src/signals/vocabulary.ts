// The words in which providers speak of endings, dates and parts. Each line is one phrase, in lower case, and may use
// the syntax of a regular expression. A new phrase needs a sentence in test/signals/vocabulary.test.ts.

/** A list with one item on each line. Backslashes are kept as typed. */
export function list(text: TemplateStringsArray, ...values: string[]): readonly string[] {
  return String.raw(text, ...values)
    .trim()
    .split(/\n */);
}

/** A piece of a pattern that matches any item of the lists. Where two items match at one place, the earlier wins. */
export function anyOf(...lists: (readonly string[])[]): string {
  return `(?:${lists.flat().join('|')})`;
}

/** Finds any item of the lists as whole words, in any case. */
export function wholeWords(...lists: (readonly string[])[]): RegExp {
  return new RegExp(String.raw`\b${anyOf(...lists)}\b`, 'i');
}

/** A pattern that ignores case, with backslashes kept as typed. */
export function pattern(text: TemplateStringsArray, ...values: string[]): RegExp {
  return new RegExp(String.raw(text, ...values), 'i');
}

// What ends

/** What can stand for the thing that a team calls. */
export const API_THINGS = list`
  apis?
  endpoints?
  versions?
  v\d+(?:\.\d+)*
  methods?
  routes?
  operations?
  models?
  services?
`;

/** What can go while its endpoint stays. */
export const PARTS = list`
  field
  parameter
  param
  property
  attribute
  argument
  header
  filter
  option
`;

/** What an API returns, which may be deprecated on its own account. */
export const DATA_THINGS = list`
  items?
  records?
  results?
  rows?
  packages?
  products?
  images?
  entries
  plans?
  dependenc(?:y|ies)
`;

/** Things that end without the API ending. */
export const OTHER_ENDINGS = list`
  maintenance
  temporar\w+
  trial
  subscription
  quota
  (?:api|access|your|this|the) (?:key|token)s?
  your (?:api )?(?:account|access|plan)
  certificate
  duplicates?
  removed from (?:your|the )?(?:response|request|results?|load)
`;

// Endings

/** Follows "has been" or "will be". */
export const ENDED = list`
  removed
  retired
  sunset(?:t?ed)?
  discontinued
  decommissioned
  shut ?down
  (?:turned|switched) (?:off|down)
  phased out
`;

/** Like `ENDED`, but an error says these as readily of an order or a connection. */
export const CUT_OFF = list`
  shut off
  withdrawn
  terminated
`;

/** An ending only where it lies ahead: what "was disabled" is usually a setting. */
export const DISABLED = list`
  disabled
  dropped
  deleted
  unsupported
`;

/** Said of little but an API, so "will be" or "being" before one needs no subject. */
export const WOUND_DOWN = list`
  phased out
  decommissioned
  retired
  sunset
`;

/** Follows "stops" or "ceases to", with any ending. */
export const WORKING_STEMS = list`
  work
  function
  respond
  operat
  support
  accept
  serv
  be(?:ing)? (?:support|availab|serv)
`;

/** Follows "no longer" or "no longer be". */
export const IN_SERVICE = list`
  support(?:s|ed)?
  accepted
  available
  maintained
  work\w*
  function\w*
  served
  accessible
`;

export const STOPS = list`
  (?:stops?|ceases?) (?:to )?${anyOf(WORKING_STEMS)}\w*
  (?:drop|end|remov)(?:s|e|es|p?ing)? support
  no longer (?:be )?${anyOf(IN_SERVICE)}
`;

/** Enough on their own, whatever the subject. */
export const PLAIN_DEPRECATION = list`
  deprecat(?:ed|ing|ion\b)
  \bend[ -]of[ -](?:its )?(?:life|support)\b
  \beol\b
  \bsunset(?:t?ed|ting)\b
`;

/** Stands before "deprecated" and takes it back. */
export const DENIALS = list`
  not
  no
  never
  non
  without
  isn't
  un
`;

/** Stands before "be removed". */
export const FUTURE = list`
  will(?: \w+)?
  going to
  (?:due|scheduled|planned|set|about) to
`;

/** Other ways to say that an end lies ahead. */
export const END_AHEAD = list`
  will not (?:be (?:available|supported)|work)
  obsolete
  retir(?:es?|ing|ement)
  removal
  go(?:es|ing)? away
  shut(?:s|ting)? down
  sunsets? (?:on|date|is|at)
  will sunset
  (?:supported|available) until
  support (?:[\w.]+ ){0,4}ends?
  version(?: [^ ]+)? (?:will )?expires?
`;

// Dates

/** In the order of the year. Each starts with its three-letter form. */
export const MONTHS = list`
  jan(?:uary)?
  feb(?:ruary)?
  mar(?:ch)?
  apr(?:il)?
  may
  june?
  july?
  aug(?:ust)?
  sep(?:t|tember)?
  oct(?:ober)?
  nov(?:ember)?
  dec(?:ember)?
`;

export const WEEKDAY_STEMS = list`
  mon
  tue
  wed
  thu
  fri
  sat
  sun
`;

/** A full stop after one of these ends no sentence. */
export const ABBREVIATIONS = list`
  jan|feb|mar|apr|jun|jul|aug|sept?|oct|nov|dec
  e\.g
  i\.e
`;

/** Beside `ENDED`, `CUT_OFF`, `STOPS` and `DISABLED`, these make a date the sunset. */
export const SUNSET_CUES = list`
  remov(?:e|al)
  retir\w+
  sunset\w+
  shut\w*
  end[ -]of[ -](?:life|support|service)
  eol
  expires?
  blocked
  unavailable
  not be (?:available|supported)
  go(?:es|ing)? away
  ends?
  fail
  (?:supported|available|works?|working|function) (?=until|through)
`;

/** A date after one of these is neither a deprecation nor a sunset. */
export const OTHER_CUES = list`
  released
  introduced
  launched
  updated
  added
  created
  announced
  published
  migrate
  upgrade
  switch
  move
  use
`;

/** Opens "On 1 May, it will be removed". */
export const DATE_OPENERS = list`
  on
  by
  after
  from
  as of
  starting
  beginning
  effective
  since
  before
`;

/** Beside `DATE_OPENERS`, these tie a date to the verb before it. */
export const DATE_CONNECTORS = list`
  at
  of
  until
  through
  for
  date
  is
  in
  the
  than
`;

/** A date straight after one of these is the name of a version. */
export const VERSION_LABELS = list`
  version
  model
  revision
  api
  release
`;

// Names of headers and JSON members, as `wordsOf` gives them

/** Means a sunset wherever it stands. */
export const SUNSET_NAMES = list`
  sunset\w*
  eol
  end ?of ?(?:life|support|service)
  retire\w*
  removal
  decommission\w*
  shut ?down
  discontinu\w+
`;

/** Means a sunset inside a notice. */
export const SUNSET_MEMBERS = list`
  remove\w*
  expir\w+
  until
  deadline
  ends?
  unavailable
  disabled?
  cutoff
  termination
`;

/** Inside a notice, the day from which it holds. */
export const DEPRECATION_MEMBERS = list`
  at
  on
  since
  date
  from
  announced
  effective
  start
`;

/** Found anywhere in the name of what replaces the endpoint. */
export const SUCCESSOR_MEMBERS = list`
  successor
  replace
  alternat
  \bnew\b
  \buse\b
  \bv\d
`;

/** Found anywhere in the name of a link. */
export const LINK_MEMBERS = list`
  link
  url
  uri
  href
  doc
  guide
  info
  migrat
`;

/** Found anywhere in the name of a list of parts, as in `deprecated_fields`. */
export const PART_MEMBERS = list`
  field
  param
  filter
  property
  attribute
  argument
  header
`;
