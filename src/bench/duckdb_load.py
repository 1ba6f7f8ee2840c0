"""duckdb_load.py DATA STORE: loads the `table` workload into a new DuckDB file that is shaped like Grazer's store.

Each entity is a JSON document, and each of its values is an indexed row that names the file it came from.
"""

import sys

import duckdb

TEXTS = ["sample_id", "comment"]
NUMBERS = {name: name for name in ["depth", "temperature", "count", "Site", "Person"]} | {"date": "epoch(date)"}

with duckdb.connect(sys.argv[2], config={"autoinstall_known_extensions": False}) as store:
    store.begin()
    store.execute(
        "CREATE TEMP TABLE row AS SELECT DISTINCT * FROM read_csv(?, filename = true, types = {date: 'DATE'})",
        [f"{sys.argv[1]}/*.csv"],
    )
    if store.sql("SELECT sample_id FROM row GROUP BY ALL HAVING count(*) > 1 LIMIT 1").fetchall():
        sys.exit("two different rows have one sample_id")
    store.execute("""
        CREATE SEQUENCE ids START 100;
        CREATE TABLE origin AS SELECT row_number() OVER () AS file, filename FROM row GROUP BY filename;
        CREATE TEMP TABLE target AS
          SELECT nextval('ids') AS id, type, name, min(file) AS file
          FROM (UNPIVOT (SELECT site AS Site, operator AS Person, file FROM row JOIN origin USING (filename))
                ON Site, Person INTO NAME type VALUE name)
          GROUP BY type, name;
        CREATE TEMP TABLE sample AS
          SELECT nextval('ids') AS id, row.* EXCLUDE (site, operator, filename), s.id AS Site, p.id AS Person,
                 origin.file
          FROM row JOIN origin USING (filename)
          JOIN target s ON (s.type, s.name) = ('Site', row.site)
          JOIN target p ON (p.type, p.name) = ('Person', row.operator);
        CREATE TABLE entity (id BIGINT PRIMARY KEY, type TEXT, document TEXT);
        INSERT INTO entity SELECT id, type, to_json(target) FROM target;
        INSERT INTO entity SELECT id, 'Sample', to_json(sample) FROM sample;
        CREATE TABLE term (entity BIGINT, property TEXT, text TEXT, number DOUBLE, file INTEGER);
        INSERT INTO term SELECT id, 'name', lower(name), NULL, file FROM target""")
    for name in TEXTS:
        store.execute(f"INSERT INTO term SELECT id, '{name}', lower({name}), NULL, file FROM sample")
    for name, value in NUMBERS.items():
        store.execute(f"INSERT INTO term SELECT id, '{name}', NULL, {value}, file FROM sample")
    store.commit()
    for table, columns in [("entity", "type"), ("term", "property, text"), ("term", "property, number")]:
        store.execute(f"CREATE INDEX by_{columns.split()[-1]} ON {table} ({columns})")
