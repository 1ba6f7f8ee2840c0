"""python_scan.py CFOOD DIR OUT: the Python crawler's scan, with its cost and its records in OUT."""

import json
import resource
import sys
import time

from caoscrawler.scanner import scan_directory
from linkahead import Entity

cfood, folder, out = sys.argv[1:]
records = scan_directory(folder, cfood)
# Writing the records is only for the comparison, so it does not count.
ended = time.monotonic()
peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss


def plain(value):
    if isinstance(value, Entity):
        return {"ref": id(value)}
    return [plain(item) for item in value] if isinstance(value, list) else value


def row(record):
    return {
        "key": id(record),
        "role": record.role,
        "name": record.name,
        "description": record.description,
        "path": record.path,
        "parents": [parent.name for parent in record.parents],
        "properties": [{"name": p.name, "value": plain(p.value), "unit": p.unit} for p in record.properties],
    }


with open(out, "w", encoding="utf-8") as file:
    json.dump({"ended": ended, "peak": peak, "records": [row(r) for r in records]}, file)
