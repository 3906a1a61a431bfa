"""The site's own settings, on a data folder that is thrown away."""

import atexit
import os
import shutil
import tempfile

_folder = tempfile.mkdtemp(prefix="omii-tests-")
atexit.register(shutil.rmtree, _folder, ignore_errors=True)
for _name in [name for name in os.environ if name.startswith("OMII_") or name in ("DATABASE_URL", "REDIS_URL")]:
    del os.environ[_name]
os.environ["OMII_DATA_DIR"] = _folder
if _url := os.environ.get("TEST_DATABASE_URL"):
    os.environ["DATABASE_URL"] = _url

from omii.settings import *  # noqa: E402, F403
from omii.settings import DATABASES  # noqa: E402

if not _url:
    # On disk, so that threads and locks behave as they do in use.
    DATABASES["default"]["TEST"] = {"NAME": f"{_folder}/test.sqlite3"}
    DATABASES["default"]["OPTIONS"]["init_command"] += "; PRAGMA synchronous=OFF"
    # One connection serves every test, and the usual 128 prepared statements would be pushed out all the time.
    DATABASES["default"]["OPTIONS"]["cached_statements"] = 5000
DATABASES["default"]["CONN_MAX_AGE"] = 0
# Or every test client would list the static files before its first request.
WHITENOISE_AUTOREFRESH = True
