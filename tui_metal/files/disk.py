"""Reading and writing files: encodings, limits, and failures in words."""

from __future__ import annotations

import codecs
import errno
import os
import re
import stat
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from datetime import datetime
from itertools import count
from pathlib import Path
from typing import IO

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T, printable
from tui_metal.unfinished import keep, put_in_place, unfinished

MOST_BYTES = 50_000_000
WRITTEN = T("Written: {path}", "Gravado: {path}")
_REASONS = {
    errno.ENOENT: T("there is no such file or folder", "esse arquivo ou pasta não existe"),
    errno.ENOTDIR: T("part of the path is not a folder", "parte do caminho não é uma pasta"),
    errno.EISDIR: T("is a folder, not a file", "é uma pasta, não um arquivo"),
    errno.EBADF: T("is not open for writing", "não aceita gravação"),
    **dict.fromkeys((errno.ENOSPC, errno.EDQUOT), T("the disk is full", "o disco está cheio")),
    errno.ENAMETOOLONG: T("the name is too long", "o nome é longo demais"),
    **dict.fromkeys(
        (errno.EACCES, errno.EPERM, errno.EROFS),
        T(
            "permission denied; choose another file or folder",
            "permissão negada; escolha outro arquivo ou pasta",
        ),
    ),
}


_READ_ONLY = T(
    "is read-only, and was left as it is; choose another file",
    "é somente leitura, e ficou como estava; escolha outro arquivo",
)


def reason_of(error: OSError) -> T:
    other = T("cannot be used ({reason})", "não pôde ser usado ({reason})")(reason=error.strerror or error)
    return _REASONS.get(error.errno or 0, other)


def file_error(path: object, error: OSError) -> InputError:
    return InputError(printable(str(path)), reason_of(error))


def user_path(text: str) -> Path:
    return Path(os.path.expanduser(text))  # noqa: PTH111 - Path.expanduser raises on an unknown ~user


def require_suffix(path: Path, suffixes: Sequence[str]) -> None:
    if path.suffix.lower() not in suffixes:
        raise InputError(
            printable(path.name),
            T("the name must end in one of: {suffixes}", "o nome deve terminar em: {suffixes}")(
                suffixes=", ".join(suffixes)
            ),
        )


def read_limited(stream: IO[bytes], name: str) -> bytes:
    data = stream.read(MOST_BYTES + 1)
    if len(data) > MOST_BYTES:
        raise InputError(
            name,
            T("is larger than the limit of {most} MB", "passa do limite de {most} MB")(
                most=MOST_BYTES // 10**6
            ),
        )
    return data


def read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return read_limited(file, path.name)
    except OSError as error:
        raise file_error(path, error) from None


def _as_latin_1(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("latin-1"), error.end


STRAY_BYTES = "tui_metal_stray_bytes"  # a decoding error handler: what is not UTF-8 is read as Latin-1
codecs.register_error(STRAY_BYTES, _as_latin_1)


def _encoding(data: bytes) -> str:
    head = data[:400]
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if head.count(0) > len(head) / 4:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    sound = data.decode("utf-8", "ignore")
    stray, accented = len(data) - len(sound.encode()), len(sound) - len(sound.encode("ascii", "ignore"))
    return "utf-8-sig" if stray <= accented or data.startswith(codecs.BOM_UTF8) else "cp1252"


def decode(data: bytes, name: str) -> str:
    """UTF-8, UTF-16, UTF-32 or Windows-1252, with any line endings."""
    encoding = _encoding(data)
    with suppress(UnicodeDecodeError):
        text = data.decode(encoding, STRAY_BYTES if encoding == "utf-8-sig" else "strict").rstrip("\x1a")
        if "\0" not in text:
            return unicodedata.normalize("NFC", text.replace("\r\n", "\n").replace("\r", "\n"))
    raise InputError(
        name,
        T("is not text in UTF-8, UTF-16 or Windows-1252", "não é texto em UTF-8, UTF-16 ou Windows-1252"),
    )


def draft_name() -> str:
    return f".tui-metal-{os.getpid()}-{os.urandom(4).hex()}.part"


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yields a path to write to. It takes `path`'s place, mode and owner, and only when whole."""
    try:
        mode = None
        with suppress(FileNotFoundError):
            mode = path.stat().st_mode
        if mode is not None:
            if stat.S_ISDIR(mode):
                raise IsADirectoryError(errno.EISDIR, "")
            if not stat.S_ISREG(mode):  # a pipe or a device is written to, not replaced
                yield path
                return
            if not (mode & 0o222 and os.access(path, os.W_OK)):  # the bits too, since root may write anything
                raise InputError(printable(str(path)), _READ_ONLY)
        target = path.resolve()
        with unfinished(target.with_name(draft_name())) as draft:
            draft.touch(0o666 if mode is None else mode & 0o777 | 0o600)
            yield draft
            put_in_place(draft, target)
    except OSError as error:
        raise file_error(path, error) from None


def write_bytes(path: Path, data: bytes | bytearray) -> None:
    with replacing(path) as draft:
        draft.write_bytes(data)


def write_report(target: str, subject: str, suffix: str, data: bytes | bytearray) -> Path:
    """To the file `target`; or, if that is a folder, to a new file in it named by the time and `subject`."""
    path = user_path(target or ".")
    try:
        if not target.endswith(("/", os.sep)) and not path.is_dir():
            write_bytes(path, data)
            return path.absolute()
        words = unicodedata.normalize("NFKD", subject).encode("ascii", "ignore").decode()
        plain = re.sub(r"[^A-Za-z0-9.]+", "-", words).strip("-.")[:60]
        stem = f"{datetime.now():%Y%m%d-%H%M%S}_{plain or 'tui-metal'}"
        for attempt in count(1):
            new = path / f"{stem}{'' if attempt == 1 else f'-{attempt}'}{suffix}"
            with suppress(FileExistsError):
                new.touch(exist_ok=False)  # claims the name, even against another process
                break
        with unfinished(new):
            write_bytes(new, data)
            keep(new)
        return new.absolute()
    except OSError as error:
        raise file_error(
            path if path.is_absolute() else os.environ.get("PWD", ".") + os.sep + target, error
        ) from None
