"""Python's side of the part `headers`: `make FOLDER COUNT` writes files, and `read FOLDER...` prints records."""

from __future__ import annotations

import json
import sys
from collections.abc import Iterator
from pathlib import Path

DICOM_TAGS = ("Modality", "SeriesDescription", "SOPInstanceUID", "InstanceNumber", "Rows", "EchoTime")
TIFF_TAGS = ("ImageWidth", "ImageLength", "BitsPerSample", "Model", "Software", "DateTime")
FILES_IN_A_SERIES = 200


def paths(folder: Path, count: int, ending: str) -> Iterator[tuple[int, Path]]:
    for number in range(count):
        series = folder / f"series{number // FILES_IN_A_SERIES:03}"
        series.mkdir(parents=True, exist_ok=True)
        yield number, series / f"{number:05}.{ending}"


def make_dicom(folder: Path, count: int) -> None:
    """MR slices with about 130 elements, as a scanner writes them: standard ones, private ones, and a sequence."""
    import numpy as np
    import pydicom
    from pydicom.datadict import DicomDictionary

    scan = pydicom.Dataset()
    examples = {"DS": "12.5", "IS": "3", "LO": "gradient echo", "SH": "HEAD 32", "CS": "NONE"}
    of_the_method = [tag for tag, entry in DicomDictionary.items() if tag >> 16 == 0x18 and entry[0] in examples]
    for tag in of_the_method[:80]:
        scan.add_new(tag, DicomDictionary[tag][0], examples[DicomDictionary[tag][0]])
    vendor = scan.private_block(0x0019, "VENDOR", create=True)
    for element in range(20):
        vendor.add_new(element, "DS", f"{element}.25")
    reference = pydicom.Dataset()
    reference.ReferencedSOPClassUID, reference.ReferencedSOPInstanceUID = pydicom.uid.MRImageStorage, "1.2.3"
    scan.ReferencedImageSequence = [reference] * 3
    scan.SOPClassUID, scan.Modality, scan.ImageOrientationPatient = pydicom.uid.MRImageStorage, "MR", [1, 0, 0, 0, 1, 0]
    scan.set_pixel_data(np.zeros((64, 64), "u2"), "MONOCHROME2", 12)
    for number, path in paths(folder, count, "dcm"):
        scan.SOPInstanceUID = scan.file_meta.MediaStorageSOPInstanceUID = f"1.2.826.0.1.3680043.8.498.{number}"
        scan.SeriesDescription, scan.InstanceNumber, scan.EchoTime = path.parent.name, number, f"{number % 90}.5"
        scan.save_as(path, enforce_file_format=True)


def make_tiff(folder: Path, count: int) -> None:
    """Frames of a camera: one page, with about 20 tags."""
    import numpy as np
    import tifffile

    for number, path in paths(folder, count, "tif"):
        tifffile.imwrite(
            path,
            np.zeros((64, 64 + number % 8), "u2"),
            rowsperstrip=8,
            description="".join(f"setting{line}={number}\n" for line in range(30)),
            software="Acquire 4",
            datetime=f"2031:04:09 14:{number // 60 % 60:02}:{number % 60:02}",
            extratags=[(271, "s", 0, "Optics", True), (272, "s", 0, "Camera 2", True)],
            metadata=None,
        )


def tags(path: Path) -> dict[str, object]:
    """Only the library that the file needs is imported, and only the wanted values are converted."""
    if path.suffix == ".dcm":
        import pydicom

        scan = pydicom.dcmread(path, stop_before_pixels=True)
        return {name: scan.get(name) for name in DICOM_TAGS}
    import tifffile

    with tifffile.TiffFile(path) as image:
        return {name: image.pages.first.tags[name].value for name in TIFF_TAGS}


def read(folders: list[str]) -> None:
    records = [
        {
            "key": key,
            "role": "Record",
            "name": path.name,
            "parents": ["Image"],
            "properties": [{"name": name, "value": str(value)} for name, value in tags(path).items()],
        }
        for key, path in enumerate(path for folder in folders for path in sorted(Path(folder).glob("series*/*")))
    ]
    print(json.dumps({"records": records}))


if sys.argv[1] == "make":
    make_dicom(Path(sys.argv[2], "dicom"), int(sys.argv[3]))
    make_tiff(Path(sys.argv[2], "tiff"), int(sys.argv[3]))
else:
    read(sys.argv[2:])
