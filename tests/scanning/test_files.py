import io
import os
import signal
import zipfile
from random import Random

import pikepdf
import pytest
from PIL import Image

from exercises.scanning import refusals
from exercises.scanning.files import PageAddress, ScanFile
from exercises.scanning.refusals import ScanError
from tests.uploads.sending import HEIC


def saved(kind, *levels, mode="L", **options):
    first, *others = (Image.new("L", (60, 80), level).convert(mode) for level in levels)
    first.save(out := io.BytesIO(), kind, **options, **({"save_all": True, "append_images": others} if others else {}))
    return out.getvalue()


def zipped(**files):
    with zipfile.ZipFile(out := io.BytesIO(), "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return out.getvalue()


def contents(path, content):
    """Each page's grey to the nearest ten, or the code of its refusal."""
    path.write_bytes(content)
    found = []
    with ScanFile(path) as file:
        try:
            pages = file.pages()
        except ScanError as error:
            return error.code
        for page in pages:
            try:
                found.append(round(file.decode(page).mean(), -1))
            except ScanError as error:
                found.append(error.code)
    return found


def test_a_zip_gives_the_pages_of_every_format_by_name_and_names_what_it_cannot_read(tmp_path):
    Image.new("I;16", (60, 80), 100 * 256).save(deep := io.BytesIO(), "PNG")
    Image.new("RGBA", (60, 80), (0, 0, 0, 0)).save(clear := io.BytesIO(), "PNG")
    Image.new("1", (9000, 8000)).save(huge := io.BytesIO(), "PNG")
    files = {
        "b": saved("TIFF", 30, 40, 50),
        "a": saved("PDF", 10, 20),
        "c": saved("JPEG", 60, mode="CMYK"),
        "d": saved("TIFF", 0, mode="1", compression="group4"),
        "e": deep.getvalue(),
        "f": clear.getvalue(),
        "g": saved("JPEG", 70)[:200],
        "h": b"Dear colleague",
        "i": zipped(a=saved("PNG", 80)),
        "j": huge.getvalue(),
        "k": saved("PNG", 90, mode="P"),
        "__MACOSX/._a": b"clutter",
        "Thumbs.db": b"clutter",
    }
    refused = ["scan.damaged", "scan.unknown_format", "scan.nested", "scan.too_many_pixels"]
    assert contents(tmp_path / "pile", zipped(**files)) == [10, 20, 30, 40, 50, 60, 0, 100, 260, *refused, 90]


def test_a_photograph_is_turned_as_its_camera_says(tmp_path):
    exif = Image.Exif()
    exif[0x0112] = 6
    (path := tmp_path / "photo.jpg").write_bytes(saved("JPEG", 100, exif=exif))
    with ScanFile(path) as file:
        assert file.decode(PageAddress(0)).shape == (60, 80)


def test_a_phones_heic_is_read_upright_and_a_cut_one_is_named(tmp_path):
    assert contents(tmp_path / "photo.heic", HEIC[:-300]) in ("scan.damaged", ["scan.damaged"])
    (path := tmp_path / "photo.heic").write_bytes(HEIC)
    with ScanFile(path) as file:
        height, width = file.decode(*file.pages()).shape
    assert height > width


def test_a_whole_file_is_refused_with_its_cause(tmp_path):
    with pikepdf.open(io.BytesIO(saved("PDF", 10))) as pdf:
        pdf.save(locked := io.BytesIO(), encryption=pikepdf.Encryption(user="secret", owner="secret"))
    many = zipped(**{str(n): b"" for n in range(refusals.MAX_PAGES + 1)})
    files = (b"", b"%PDF-1.7 and no more", locked.getvalue(), many)
    found = [contents(tmp_path / "pile", content) for content in files]
    assert found == ["scan.empty", "scan.damaged", "scan.password", "scan.too_many_pages"]
    with (tmp_path / "large").open("wb") as large:
        large.truncate(refusals.MAX_BYTES + 1)
    with ScanFile(tmp_path / "large") as file, pytest.raises(ScanError, match="more than 2 GB"):
        file.pages()


def test_a_decoder_that_dies_costs_one_page(tmp_path):
    (path := tmp_path / "pile.tif").write_bytes(saved("TIFF", 10, 20, 30))
    with ScanFile(path) as file:
        pages = file.pages()
        os.kill(file._decoder.pid, signal.SIGKILL)
        with pytest.raises(ScanError, match="Decoding it failed"):
            file.decode(pages[0])
        assert [file.decode(page).mean() for page in (pages[2], pages[1])] == [30, 20]


def test_files_with_random_damage_never_cost_the_sound_one_after_them(tmp_path):
    rng, files = Random(19), {"z": saved("PNG", 120)}
    for n in range(60):
        content = bytearray(saved(("TIFF", "JPEG", "PNG")[n % 3], 200))
        for _ in range(3):
            content[rng.randrange(min(200, len(content)))] = rng.randrange(256)
        files[f"{n:02}"] = bytes(content)
    *damaged, last = contents(tmp_path / "pile", zipped(**files))
    assert last == 120
    assert len(damaged) >= 60
    assert "scan.damaged" in damaged
