"""Launcher for a checkout: `python cli.py …` is `kijun …`."""

import sys
from pathlib import Path

if __name__ == "__main__":
    sys.path.insert(0, str(Path(__file__).resolve().parent / "engine"))
    from kijun.commands.app import main

    main()
