"""Small installations as earlier versions stored them, and what a test may expect to find in each."""

import lzma
from pathlib import Path

FOLDER = Path(__file__).parent
DATABASES = sorted(FOLDER.glob("*.sqlite3.xz"))
BACKUPS = sorted(FOLDER.glob("*.zip"))

PASSWORD = "stored for tests"
ATTACHMENTS = {"every byte.bin": bytes(range(256)) * 4, "Peñasco notes.txt": "One\r\nTwo\n½ ft\0".encode()}


def token_of(username):
    return f"thw_stored_{username}"


def unpack(database, folder):
    """Make `folder` the data folder of a stored database."""
    folder.mkdir(exist_ok=True)
    (folder / "thalweg.sqlite3").write_bytes(lzma.decompress(database.read_bytes()))
    return folder
