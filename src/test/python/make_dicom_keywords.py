"""Writes the product's table of DICOM keywords: the data dictionary of DICOM PS3.6, as pydicom has it."""

from pathlib import Path

from pydicom import __dicom_version__
from pydicom.datadict import DicomDictionary, RepeatersDictionary

TARGET = Path(__file__).resolve().parents[2] / "main/resources/dev/grazer/convert/header/dicom/keywords.txt"

entries = {f"{tag:08X}": entry for tag, entry in DicomDictionary.items()}
entries |= {mask.replace("x", "0"): entry for mask, entry in RepeatersDictionary.items() if mask[2:4] == "xx"}
lines = [
    f"{tag} {'XS' if kind == 'US or SS' else kind[-2:]} {keyword}\n"
    for tag, (kind, _, _, _, keyword) in sorted(entries.items())
    if keyword and kind != "NONE"
]
heading = f"# Tag, value representation (XS: US or SS) and keyword, from DICOM PS3.6 {__dicom_version__}\n"
TARGET.write_text(heading + "".join(lines))
