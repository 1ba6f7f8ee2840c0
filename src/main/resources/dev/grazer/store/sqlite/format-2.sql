-- Format 2 of the embedded store is format 1, ledger.sql and this. It only adds tables.

-- Deletions, and the undoing of them. A crawl's deletion leaves the last version in old_version.
CREATE TABLE presence (
  revision INTEGER NOT NULL,
  entity   INTEGER NOT NULL,
  present  INTEGER NOT NULL,
  PRIMARY KEY (revision, entity)
) WITHOUT ROWID;
CREATE INDEX presence_by_entity ON presence (entity);
CREATE INDEX old_version_by_revision ON old_version (revision);

INSERT INTO awaits_claims SELECT 1 WHERE EXISTS (SELECT 1 FROM entity WHERE role IN (0, 1));
