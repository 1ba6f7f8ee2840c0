-- The ledger: who said what. It is part of format 2 of the embedded store, and a file of its own for a server.
-- Ledgers of this form exist, so a change is a new script and never an edit of this one.

-- A data folder with its cfood.
CREATE TABLE source (
  id            INTEGER PRIMARY KEY,
  name          TEXT UNIQUE,
  folders       TEXT NOT NULL,            -- absolute, with U+0000 between them
  cfood         TEXT NOT NULL,
  setup         TEXT NOT NULL DEFAULT '', -- all but the data that its records depend on, a line for each part
  seen          TEXT NOT NULL DEFAULT '', -- the revision of the store, or a server's etag, when its last crawl ended
  names_checked TEXT NOT NULL DEFAULT '', -- the same, when its references by name were last followed
  paused        INTEGER NOT NULL DEFAULT 0 -- when an undo paused it, in milliseconds since 1970
);

CREATE TABLE unit (
  id        INTEGER PRIMARY KEY AUTOINCREMENT,
  source    INTEGER NOT NULL,
  path      TEXT NOT NULL,    -- from the data folder
  node      TEXT NOT NULL,
  status    INTEGER NOT NULL, -- see UnitRow.Status
  failure   TEXT NOT NULL,
  outer_ids INTEGER NOT NULL, -- a digest of the ids of the records further out that it can refer to
  files     BLOB NOT NULL     -- its fingerprints, and the entries that no node matched
);
CREATE INDEX unit_by_source ON unit (source);

-- What the last good reading of a unit said of an entity.
CREATE TABLE claim (
  entity   INTEGER NOT NULL,
  unit     INTEGER NOT NULL,
  identity INTEGER NOT NULL, -- these four are digests; see Claim
  content  INTEGER NOT NULL,
  stamp    INTEGER NOT NULL,
  place    INTEGER NOT NULL,
  form     INTEGER NOT NULL,
  said     BLOB NOT NULL,    -- the path of its file from the unit, then a Statement
  PRIMARY KEY (entity, unit)
) WITHOUT ROWID;
CREATE INDEX claim_by_unit ON claim (unit);

-- The parents and the cfood node that many claims share.
CREATE TABLE claim_form (
  id   INTEGER PRIMARY KEY,
  kind TEXT NOT NULL,
  node TEXT NOT NULL,
  UNIQUE (kind, node)
);

-- What a source has claimed, no longer gives, and the store may still hold.
CREATE TABLE stale (
  entity      INTEGER NOT NULL,
  source      INTEGER NOT NULL,
  standing    INTEGER NOT NULL, -- see StaleEntry.Standing
  value_count INTEGER NOT NULL,
  file        TEXT NOT NULL,    -- from the data folder
  inode_mark  INTEGER NOT NULL, -- by these two, the file is known again after a move
  look_mark   INTEGER NOT NULL,
  said        BLOB NOT NULL,
  PRIMARY KEY (entity, source)
) WITHOUT ROWID;

-- The entities that a crawl found in the store, and that no crawl had made.
CREATE TABLE adopted (entity INTEGER PRIMARY KEY);

-- Digests of the entities that are on their way to a server. If the run is cut off, the next one knows them as its own.
CREATE TABLE expected (source INTEGER NOT NULL, mark INTEGER NOT NULL, PRIMARY KEY (source, mark)) WITHOUT ROWID;

CREATE TABLE name_use (
  unit     INTEGER NOT NULL,
  name     TEXT NOT NULL,
  datatype TEXT NOT NULL,
  target   INTEGER NOT NULL,
  PRIMARY KEY (unit, name, datatype)
) WITHOUT ROWID;

-- The properties that identified the records of a type when a crawl last gave one. Labels are made of them.
CREATE TABLE identifying (
  type     INTEGER NOT NULL,
  position INTEGER NOT NULL,
  property INTEGER NOT NULL,
  PRIMARY KEY (type, position)
) WITHOUT ROWID;

-- The log. In the embedded store a crawl's changes are those of its revisions.
CREATE TABLE crawl (
  id             INTEGER PRIMARY KEY AUTOINCREMENT,
  time           INTEGER NOT NULL, -- milliseconds since 1970
  user           TEXT NOT NULL,
  source         INTEGER NOT NULL, -- 0 if it is not known
  undoes         INTEGER NOT NULL, -- the crawl that this entry took back, or 0
  inserted       INTEGER NOT NULL,
  updated        INTEGER NOT NULL,
  deleted        INTEGER NOT NULL,
  after_revision INTEGER NOT NULL,
  last_revision  INTEGER NOT NULL
);

-- For a server: each entity before and after a crawl, as EntityJson writes it.
CREATE TABLE logged_change (
  crawl  INTEGER NOT NULL,
  entity INTEGER NOT NULL,
  before TEXT,
  after  TEXT,
  UNIQUE (crawl, entity)
);
CREATE INDEX logged_change_by_entity ON logged_change (entity);

-- It has a row until the claims of the crawls of format 1 have been derived.
CREATE TABLE awaits_claims (id INTEGER PRIMARY KEY);
