-- Format 1 of the embedded store. Stores of this format exist, so a change is a new script and never an edit of this one.
--
-- Each entity is one JSON document (see DocumentWriter). The tables parent, file and term repeat what the documents
-- say, in the form that searches need.

-- One row for each write. The highest id changes whenever anything in the store does.
CREATE TABLE revision (
  id    INTEGER PRIMARY KEY,
  time  INTEGER NOT NULL DEFAULT (CAST(unixepoch('subsec') * 1000 AS INTEGER)), -- milliseconds since 1970
  user  TEXT NOT NULL,
  -- Followed by an entity's id in 16 hex digits, this is the id of the version that the write gave that entity.
  token TEXT NOT NULL DEFAULT (lower(hex(randomblob(12))))
);

CREATE TABLE entity (
  id       INTEGER PRIMARY KEY AUTOINCREMENT,
  role     INTEGER NOT NULL, -- 0 Record, 1 File, 2 RecordType, 3 Property
  inserted INTEGER NOT NULL, -- the revision of the first version
  revision INTEGER NOT NULL, -- the revision of this version
  document TEXT NOT NULL
);
CREATE INDEX entity_by_role ON entity (role);
CREATE INDEX entity_by_insertion ON entity (inserted);

-- What updates have replaced.
CREATE TABLE old_version (
  entity      INTEGER NOT NULL,
  revision    INTEGER NOT NULL,
  replaced_by INTEGER NOT NULL, -- the revision of the update
  document    TEXT NOT NULL,
  UNIQUE (entity, revision)
);
CREATE INDEX old_version_by_update ON old_version (replaced_by, entity);

-- The access control lists that clients have sent. They are kept, and never enforced.
CREATE TABLE acl (
  entity      INTEGER NOT NULL,
  position    INTEGER NOT NULL,
  grants      INTEGER NOT NULL, -- 0 if the rule denies
  priority    INTEGER NOT NULL,
  role        TEXT,
  username    TEXT,
  realm       TEXT,
  permissions TEXT NOT NULL,    -- each followed by U+001F
  PRIMARY KEY (entity, position)
) WITHOUT ROWID;

-- The files and cfood nodes that values came from. Documents hold the ids.
CREATE TABLE label (
  id   INTEGER PRIMARY KEY,
  text TEXT NOT NULL UNIQUE
);

CREATE TABLE parent (
  child  INTEGER NOT NULL,
  parent INTEGER NOT NULL,
  role   INTEGER NOT NULL, -- of the child
  PRIMARY KEY (child, parent)
) WITHOUT ROWID;
CREATE INDEX parent_by_parent ON parent (parent, role, child);

CREATE TABLE file (
  path   TEXT PRIMARY KEY,
  entity INTEGER NOT NULL
) WITHOUT ROWID;

-- One row for each distinct value of each property of an entity. Its name and description are values of the built-in
-- properties 20 and 24.
--
--   kind          key                                detail
--   0 null        0, or 1 for a null in a list       0
--   1 text        the text in lower case             0
--   2 number      the integer or double              the unit if it overrides the definition's, else 0
--   3 NaN         0                                  0
--   4 boolean     0 or 1                             0
--   5 date, time  its start, in microseconds (UTC)   its length in microseconds; 0 for an instant
--   6 reference   the id of the target               0
CREATE TABLE term (
  property INTEGER NOT NULL,
  kind     INTEGER NOT NULL,
  key      NOT NULL,
  entity   INTEGER NOT NULL,
  detail   NOT NULL,
  PRIMARY KEY (property, kind, key, entity, detail)
) WITHOUT ROWID;
CREATE INDEX reference_by_source ON term (entity, key) WHERE kind = 6;
CREATE INDEX reference_by_target ON term (key, entity) WHERE kind = 6;

INSERT INTO revision (id, user) VALUES (0, '');
INSERT INTO entity (id, role, inserted, revision, document) VALUES
  (20, 3, 0, 0, '{"name":"name","datatype":"TEXT"}'),
  (21, 3, 0, 0, '{"name":"unit","datatype":"TEXT"}'),
  (24, 3, 0, 0, '{"name":"description","datatype":"TEXT"}');
INSERT INTO term SELECT 20, 1, document ->> 'name', id, 0 FROM entity;
UPDATE sqlite_sequence SET seq = 99 WHERE name = 'entity';
