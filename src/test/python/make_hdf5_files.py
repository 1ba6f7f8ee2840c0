"""Writes the HDF5 files of the tests. Needs h5py with HDF5 2.0 or later and hdf5plugin."""

import ctypes
import gzip
import os
import tempfile
from pathlib import Path

import h5py
import hdf5plugin
import numpy as np

TARGET = Path(__file__).resolve().parents[1] / "resources/dev/grazer/convert/hdf5"


def values(file):
    """Each dataset but the first few holds 0, 1, 2 and so on, in one of the ways in which HDF5 can store that."""
    file["title"] = "5 µm"
    file["title"].attrs["units"] = "K"
    file["cell"] = np.array([[b"fixed"]])
    file["flag"] = True
    file["single"] = np.float32(0.1)
    file["large"] = np.zeros(1001, "u1")
    file["compound"] = np.array((1, 2.0), [("a", "i4"), ("b", "f8")])
    file.create_dataset("unwritten", (2,), "i2", fillvalue=-7)
    file.create_dataset("half_written", (4,), "i2", chunks=(2,), fillvalue=9)[2:] = [1, 2]
    file.create_dataset("scaled", data=np.arange(9), scaleoffset=0)
    row, grid = np.arange(600, dtype="<u2"), np.arange(35, dtype=">i4").reshape(5, 7)
    count = file.create_group("count")
    count["contiguous"] = grid
    creation = h5py.h5p.create(h5py.h5p.DATASET_CREATE)
    creation.set_layout(h5py.h5d.COMPACT)
    count.create_dataset("compact", data=grid, dcpl=creation)
    creation = h5py.h5p.create(h5py.h5p.DATASET_CREATE)
    creation.set_alloc_time(h5py.h5d.ALLOC_TIME_EARLY)
    count.create_dataset("implicit", data=grid, chunks=(2, 3), dcpl=creation)
    count.create_dataset("one_chunk", data=grid, chunks=grid.shape)
    count.create_dataset("one_packed_chunk", data=grid, chunks=grid.shape, compression="gzip")
    count.create_dataset("fixed", data=grid, chunks=(2, 3), maxshape=(9, 12), compression="gzip", shuffle=True)
    count.create_dataset("paged", data=grid, chunks=(1, 1), maxshape=(5, 400))
    count.create_dataset("growing", data=row, chunks=(1,), maxshape=(None,))
    count.create_dataset("growing_wide", data=grid, chunks=(2, 2), maxshape=(8, None), fletcher32=True)
    count.create_dataset("growing_both", data=grid, chunks=(2, 2), maxshape=(None, None), compression="gzip")
    count.create_dataset("lzf", data=row, chunks=(250,), compression="lzf", shuffle=True)
    count.create_dataset("lz4", data=row, chunks=(256,), **hdf5plugin.LZ4())
    count.create_dataset("bitshuffle", data=row, chunks=(256,), **hdf5plugin.Bitshuffle())
    file["evens"], file["odds"] = np.arange(0, 4000, 2), np.arange(1, 10, 2)
    layout = h5py.VirtualLayout((10,), "i8")
    layout[0::2] = h5py.VirtualSource(file["evens"])[:5]
    layout[1::2] = h5py.VirtualSource(file["odds"])
    count.create_virtual_dataset("virtual", layout)
    layout = h5py.VirtualLayout((2,), "i8")
    layout[:] = h5py.VirtualSource("absent.h5", "x", (2,))
    file.create_virtual_dataset("orphan", layout)


def nexus(file):
    for number, title in (1, "First scan"), (2, "Second scan"):
        entry = file.create_group(f"scan{number}")
        entry.attrs["NX_class"] = "NXentry"
        entry["title"] = np.array([title.encode()])
        entry["start_time"] = "2031-04-09T14:05:30-0600" if number == 1 else "the day after"
        entry["counts"] = np.zeros(2000, "u1")
        for name, kind, label in ("beamline", "NXinstrument", "P07"), ("crystal", "NXsample", "Quartz"):
            entry.create_group(name).attrs["NX_class"] = kind
            entry[name]["name"] = label
        entry["crystal/temperature"] = 4.0 * number
        entry["crystal/temperature"].attrs["units"] = "K"


def types(file):
    attrs = file.attrs
    attrs["bool"] = True
    attrs["bools"] = [True, False]
    attrs["big_endian"] = np.array(-2, ">i2")
    attrs["largest"] = np.uint64(2**64 - 1)
    attrs["half"] = np.float16(0.1)
    attrs["singles"] = np.array([0.1, -1e-45, 3.4028235e38, 2.0**-96, np.inf], ">f4")
    attrs["doubles"] = [0.1 + 0.2, 5e-324, -0.0, np.nan]
    attrs["extended"] = np.longdouble(1.5)
    attrs.create("enum", -7, dtype=h5py.enum_dtype({"LOW": -7, "HIGH": 1}, "i1"))
    attrs["fixed"] = np.array("5 µm".encode(), "S9")
    attrs["texts"] = ["Å", ""]
    attrs["latin"] = np.bytes_("5 µm".encode("latin-1"))
    attrs["column"] = [[1], [2]]
    attrs["cell"] = [[[7]]]
    attrs["empty"] = np.zeros(0)
    attrs["matrix"] = np.eye(2)
    attrs["nothing"] = h5py.Empty("f")
    attrs.create("triple", np.array([1, 2, 3]), dtype=np.dtype("(3,)i2"))
    attrs["compound"] = np.array((1, 2.0), [("a", "i4"), ("b", "f8")])
    attrs["complex"] = 1 + 2j
    attrs["opaque"] = np.void(b"abc")
    attrs["reference"] = file.ref
    file["kelvin"] = np.dtype("u2")
    attrs.create("committed", 300, dtype=file["kelvin"])
    spaced = h5py.h5t.C_S1.copy()
    spaced.set_size(5)
    spaced.set_strpad(h5py.h5t.STR_SPACEPAD)
    h5py.h5a.create(file.id, b"spaced", spaced, h5py.h5s.create(h5py.h5s.SCALAR)).write(np.array(b" ab  "), spaced)


def layouts(file):
    file.create_dataset("packed", data=np.arange(8), chunks=(4,), compression="gzip").attrs["tilt"] = np.eye(2)
    file.create_dataset("outside", (4,), "i1", external=[("absent.raw", 0, 4)])
    layout = h5py.VirtualLayout((4,), "i1")
    layout[:] = h5py.VirtualSource("absent.h5", "data", (4,))
    file.create_virtual_dataset("virtual", layout).attrs["unit"] = "mm"
    file["kelvin"] = np.dtype("u2")
    file.create_dataset("typed", (2,), file["kelvin"])


def links(file):
    run = file.create_group("run")
    run.create_dataset("größe", data=1).attrs["take"] = 3
    run["near"] = h5py.SoftLink("./größe")
    file["hard"] = run["größe"]
    file["soft"] = h5py.SoftLink("/run/near")
    file["gone"] = h5py.SoftLink("/run/absent")
    file["loop"] = h5py.SoftLink("/loop")
    file["far"] = h5py.ExternalLink("parts/part.hdf", "/virtual")
    file["moved"] = h5py.ExternalLink("/beamline/part.hdf", "/virtual")
    file["up"] = h5py.ExternalLink("../part.hdf", "/virtual")


def circle(file):
    file["a"] = file["b"] = file["/"]


def order(file):
    for group in file.create_group("by_name"), file.create_group("by_time", track_order=True):
        for name in "a9", "a10", "Z":
            group.create_group(name)
            group.attrs[name] = 1
    dense = file.create_group("dense", track_order=True)
    for name in "zyxwvutsrq":
        dense[name] = h5py.SoftLink("/by_name/Z")
        dense.attrs[name] = 1


def crowd(count, name_length):
    def fill(file):
        target = file.create_dataset("0".zfill(name_length), data=1)
        for number in range(1, count):
            file[str(number).zfill(name_length)] = target

    return fill


def large_attributes(file):
    for number in range(10):
        file.attrs[f"a{number}"] = np.bytes_(str(number) * 70_000)


def sparse(file):
    file.create_dataset("frames", (10 * 2**30,), "u1").attrs["unit"] = "counts"
    file["frames"][-1] = 1


def repeated(file):
    for name in "ab":
        attrs = file.create_group(name).attrs
        for number in range(2 if name == "a" else 10):
            attrs[f"n{number}"] = number
        attrs["unit"] = ["m", "s"]


def sharing_messages(creation):
    """h5py has no call for this."""
    library = ctypes.CDLL(h5py.h5p.__file__)
    dataspaces_datatypes_attributes = 1 << 1 | 1 << 3 | 1 << 12
    assert library.H5Pset_shared_mesg_nindexes(ctypes.c_int64(creation.id), 1) >= 0
    assert library.H5Pset_shared_mesg_index(ctypes.c_int64(creation.id), 0, dataspaces_datatypes_attributes, 1) >= 0


def write(name, fill, libver="earliest", prepare=None, keep=None, **options):
    if prepare:
        creation = h5py.h5p.create(h5py.h5p.FILE_CREATE)
        creation.set_obj_track_times(False)
        prepare(creation)
        file = h5py.File(h5py.h5f.create(name.encode(), fcpl=creation))
    else:
        file = h5py.File(name, "w", libver=libver, **options)
    with file:
        fill(file)
    with open(name, "rb") as written:
        (TARGET / f"{name}.h5.gz").write_bytes(gzip.compress(written.read(keep), mtime=0))


with tempfile.TemporaryDirectory() as folder:
    os.chdir(folder)
    for age, version in ("old", "earliest"), ("new", "latest"):
        write(f"types-{age}", types, version)
        write(f"values-{age}", values, version)
        write(f"layouts-{age}", layouts, version)
        write(f"user-block-{age}", layouts, version, userblock_size=1024)
        write(f"links-{age}", links, version)
        write(f"order-{age}", order, version)
    write("types-narrow", types, prepare=lambda creation: creation.set_sizes(4, 4))
    write("shared", repeated, prepare=sharing_messages)
    write("nexus", nexus)
    write("circle", circle)
    write("crowd-old", crowd(400, 4))
    write("crowd-new", crowd(1500, 500), "latest")
    write("large-attributes", large_attributes, "latest")
    write("sparse-start", sparse, "latest", keep=4096)
