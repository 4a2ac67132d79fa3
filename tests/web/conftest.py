import re
import subprocess
import sys

import pytest

from support import ROOT


@pytest.fixture(scope="module")
def url():
    command = [sys.executable, ROOT / "cli.py", "serve", "--port", "0", "--lang", "en"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
        finally:
            server.terminate()
