"""Writes the instrument files of the tests, and the image of examples/lab.

Needs tifffile, Pillow, pydicom, nibabel, netCDF4 and astropy, which are also the oracles of these formats.
"""

from pathlib import Path

import netCDF4
import nibabel
import numpy as np
import pydicom
import tifffile
from astropy.io import fits
from PIL import Image, PngImagePlugin
from pydicom import uid

HOME = Path(__file__).resolve().parents[3]
TARGET = HOME / "src/test/resources/dev/grazer/convert/instrument"
PIXELS = np.arange(12, dtype="u1").reshape(3, 4)


def tiffs() -> None:
    settings = "[Beam]\r\nHV=5000\r\n[Scan]\r\nPixelWidth=2.5e-9\r\nUnit=µm\r\n".encode("latin-1")
    tags = [(34682, "s", 0, settings, True), (272, "s", 0, "Probe 9", True), (306, "s", 0, "2031:04:09 14:05:30", True)]
    stack = np.stack([PIXELS, PIXELS])
    for name, big, order in ("plain", False, "<"), ("big", True, ">"):
        with tifffile.TiffWriter(TARGET / f"{name}.tif", bigtiff=big, byteorder=order) as file:
            file.write(stack, photometric="minisblack", resolution=(2.5, 2.5), extratags=tags, metadata=None)
    ome = {"axes": "CYX", "PhysicalSizeX": 0.25, "Channel": {"Name": ["DAPI", "GFP"]}, "UUID": "urn:uuid:1"}
    tifffile.imwrite(TARGET / "cells.ome.tif", stack, photometric="minisblack", metadata=ome)
    tifffile.imwrite(TARGET / "imagej.tif", stack, imagej=True, metadata={"axes": "ZYX", "spacing": 1.5, "unit": "um"})


def photos() -> None:
    exif = Image.Exif()
    exif[272] = "Lens 7"
    exif.get_ifd(34665)[33434] = 0.125
    exif.get_ifd(34853)[2] = (51.0, 32.0, 2.5)
    Image.fromarray(PIXELS).save(TARGET / "photo.jpg", exif=exif, comment="wet")
    texts = PngImagePlugin.PngInfo()
    texts.add_text("Software", "Plotter")
    texts.add_text("Comment", "5 µm", zip=True)
    texts.add_itxt("Title", "日本", lang="ja", zip=True)
    Image.fromarray(PIXELS).save(TARGET / "plot.png", exif=exif, pnginfo=texts)


def dicoms() -> None:
    syntaxes = {
        "implicit": uid.ImplicitVRLittleEndian,
        "explicit": uid.ExplicitVRLittleEndian,
        "big": uid.ExplicitVRBigEndian,
        "deflated": uid.DeflatedExplicitVRLittleEndian,
        "rle": uid.RLELossless,
    }
    for name, syntax in syntaxes.items():
        scan = pydicom.Dataset()
        scan.SpecificCharacterSet = ["", "ISO 2022 IR 87"] if name == "explicit" else "ISO_IR 192"
        scan.SOPClassUID, scan.SOPInstanceUID = uid.MRImageStorage, "1.2.3"
        scan.Modality, scan.ImageType, scan.InstitutionName = "MR", ["ORIGINAL", "PRIMARY"], "Test Site"
        scan.PatientName, scan.OperatorsName = "Phantom^山田", "Night^Shift"
        scan.EchoTime, scan.SeriesNumber, scan.SliceThickness, scan.DiffusionBValue = "2.5", "7", None, 0.1
        scan.private_block(0x0009, "LAB", create=True).add_new(1, "LO", "coil")
        step = pydicom.Dataset()
        step.CodeValue, step.is_undefined_length_sequence_item = "A1", name == "implicit"
        scan.ProcedureCodeSequence = [step, pydicom.Dataset()]
        scan["ProcedureCodeSequence"].is_undefined_length = name == "implicit"
        scan.set_pixel_data(PIXELS.astype("i2"), "MONOCHROME2", 16, generate_instance_uid=False)
        scan.add_new("SmallestImagePixelValue", "SS", -3)
        if name == "rle":
            scan.compress(syntax, generate_instance_uid=False)
        scan.file_meta.TransferSyntaxUID = syntax
        pydicom.dcmwrite(TARGET / f"{name}.dcm", scan, enforce_file_format=True)


def volumes() -> None:
    for name, kind, order in ("one.nii.gz", nibabel.Nifti1Image, "<"), ("two.nii", nibabel.Nifti2Image, ">"):
        image = kind(np.zeros((2, 3, 4), "i2"), np.diag([0.1, 2, 3, 1]), kind.header_class(endianness=order))
        image.header["descrip"] = "phantom"
        image.to_filename(TARGET / name)


def grids() -> None:
    kinds = {"classic": "NETCDF3_CLASSIC", "offset": "NETCDF3_64BIT_OFFSET", "wide": "NETCDF3_64BIT_DATA"}
    for name, kind in (kinds | {"four": "NETCDF4"}).items():
        with netCDF4.Dataset(TARGET / f"{name}.nc", "w", format=kind) as file:
            file.title, file.range = "Lake", np.array([1, 2, 3], "i2")
            file.createDimension("time", None)
            file.createDimension("depth", 3)
            file.createVariable("depth", "f4", ("depth",)).units = "m"
            file.createVariable("ph", "i2", ("time", "depth"))[:2] = 7
            if name == "four":
                file.createGroup("probe").createVariable("serial", str, ("depth",))


def sky() -> None:
    first = fits.PrimaryHDU(PIXELS)
    first.header.update({"OBJECT": "M 'one'", "EXPTIME": 1.5, "HIERARCH ESO DET GAIN": 2, "NOTE": "long " * 20 + "end"})
    first.header["HISTORY"] = "flat-fielded"
    first.header.append(("EXPTIME", 9.0))
    table = fits.BinTableHDU.from_columns([fits.Column("flux", "E", array=[1, 2])], name="STARS")
    fits.HDUList([first, table]).writeto(TARGET / "sky.fits", overwrite=True)


def example() -> None:
    frame = HOME / "examples/lab/data/2025_oxide-electrodes/2025-02-13_run02_diffraction/surface.tif"
    grains = np.random.default_rng(1).integers(60, 200, (24, 32), dtype="u1")
    tifffile.imwrite(frame, grains, description="magnification=20000\nsignal=SE\n", metadata=None)


TARGET.mkdir(exist_ok=True)
for write in tiffs, photos, dicoms, volumes, grids, sky, example:
    write()
