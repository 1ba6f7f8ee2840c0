"""Writes the SPSS files of the tests that come from another writer than the tests' own. Needs pyreadstat and pandas."""

from pathlib import Path

import pandas as pd
import pyreadstat

TARGET = Path(__file__).resolve().parents[1] / "resources/dev/grazer/convert/spss"

table = pd.DataFrame(
    {
        "participant_number": [1, 2, 3],
        "home_town": ["Göttingen-Weende", "refused", "Kiel"],
        "story": ["".join(f"{number:03}ä," for number in range(130)), "", "short"],
        "diet": [1, 9, 3],
        "mass": [61.5, -1, None],
    }
)
for name, options in {"plain.sav": {}, "packed.sav": {"row_compress": True}, "zlib.zsav": {"compress": True}}.items():
    pyreadstat.write_sav(
        table,
        TARGET / name,
        column_labels={"mass": "Body mass", "diet": "diet"},
        variable_value_labels={
            "diet": {2: "mixed", 1: "vegan", 9: "unknown"},
            "home_town": {"Göttingen-Weende": "campus"},
        },
        missing_ranges={"diet": [9], "mass": [{"lo": -9, "hi": -1}], "home_town": ["refused"]},
        **options,
    )
