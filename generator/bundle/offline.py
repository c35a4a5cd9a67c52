"""The offline zip: the same bytes from the same sources."""

import hashlib
import io
import re
import zipfile
from collections.abc import Mapping

from ..pages.markdown import SITE_ONLY, ZIP_NAME

SUMS_NAME = "SHA256SUMS.txt"
_SERVER_ONLY = ("404.html", "sitemap.xml")
_SITE_ONLY_PART = re.compile(f"{SITE_ONLY['start']}.*?{SITE_ONLY['end']}".encode(), re.DOTALL)


def bundle_files(site: Mapping[str, bytes]) -> dict[str, bytes]:
    files = {
        name: _SITE_ONLY_PART.sub(b"", data) if name.endswith("/downloads.html") else data
        for name, data in site.items()
        if name not in _SERVER_ONLY
    }
    return files | {SUMS_NAME: _sums(files)}


def with_zip(site: Mapping[str, bytes], bundle: Mapping[str, bytes]) -> dict[str, bytes]:
    """The site's files with the zip and its checksum added."""
    archive = _zipped(bundle)
    placeholder, checksum = SITE_ONLY["sha256"].encode(), hashlib.sha256(archive).hexdigest().encode()
    files = {
        name: data.replace(placeholder, checksum) if name.endswith("/downloads.html") else data
        for name, data in site.items()
    }
    files[ZIP_NAME] = archive
    return files | {SUMS_NAME: _sums(files)}


def _sums(files: Mapping[str, bytes]) -> bytes:
    listed = (name for name in sorted(files) if "downloads/" in name or name == ZIP_NAME)
    return "".join(f"{hashlib.sha256(files[name]).hexdigest()}  {name}\n" for name in listed).encode()


def _zipped(files: Mapping[str, bytes]) -> bytes:
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name in sorted(files):
            # A fixed date, system and mode, so that nothing of the building machine gets in.
            entry = zipfile.ZipInfo(name)
            entry.create_system, entry.external_attr = 3, 0o100644 << 16
            archive.writestr(entry, files[name], zipfile.ZIP_DEFLATED)
    return stream.getvalue()
