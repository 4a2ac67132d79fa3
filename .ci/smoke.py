"""Run the installed Kijun through every command and output format that leans on a dependency."""

import json
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from http.client import HTTPConnection
from pathlib import Path

KIJUN = [sys.executable, "-m", "kijun"]
EXAMPLES = Path(__file__).resolve().parents[1] / "examples"
DEPTHS = "--vary pile.tip_depth=22m:26m:2m"
IMPACT = "impact borings --baseline road-current -s road-revised --method cast_in_place --diameter 1m"
COMMANDS = f"""
--help
--version
compare --help --lang ja
list --all
init new.yaml --boring borings/BED0001.XML
compare new.yaml --lang ja
boring borings/BED0002.XML -o log.xlsx
compare foundation.yaml --format json
compare building.yaml -o compare.xlsx
compare pier.yaml --set friction[inner_excavation,sand].cap=0.03MPa -o compare.csv
init --example liquefied-pier
why pier.yaml road-current rail-current -o why.html
explain foundation.yaml
report foundation.yaml -o report.html --lang ja
report from-boring.yaml -o report.xlsx
sweep pier.yaml {DEPTHS} --plot sweep.png
sweep pier.yaml {DEPTHS} --vary pile.method=vibro,prebored -o sweep.csv --plot sweep.svg
sweep pier.yaml {DEPTHS} -o sweep.parquet --plot sweep.pdf --lang ja
size pier.yaml --load 2000kN -o size.parquet
{IMPACT} -o impact.html --write-designs designs
{IMPACT} -o impact.parquet
show road-bending -o show.html
fork road-revised -o fork.yaml
check
check fork.yaml pier.yaml
diff road-current fork.yaml --design pier.yaml -o diff.html
audit kh-new -o audit.xlsx
audit road-current --design pier.yaml
release fork.yaml --to ours --version 1.0.0 --id own --effective 2027-04-01
history own@2028-01-01 --path ours
schema -o schemas
loadtest synthetic/vertical.csv -o vertical.html
loadtest synthetic/lateral.csv --plot lateral.png
validate synthetic/vertical.csv -s road-revised -o validate.html
calibrate synthetic/resistance.csv --baseline road-revised --draft fitted.yaml --plot fitted.svg
calibrate synthetic/moduli.csv synthetic/plates.csv synthetic/lateral.csv --baseline kh-new
reliability foundation.yaml --samples 200 --draft factors.yaml -o reliability.html
"""
REFUSED = ["compare missing.yaml", "compare", "compare pier.yaml --no-such-option", "compare what-if/raised-cap.yaml"]
API = """
import kijun
assert kijun.compare("pier.yaml")._repr_html_()
assert len(kijun.sweep("pier.yaml", "pile.tip_depth=22m,24m", "road-current")) == 2
assert len(kijun.size("pier.yaml", "2000 kN", "road-current")) == 1
assert len(kijun.impact("borings", "road-current", "road-revised"))
"""


def ends_with(code: int, command: list[str], folder: Path) -> bool:
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
    # A dependency that half works, as one built for another NumPy does, says so without failing.
    is_clean = done.returncode == code and not re.search(r"Traceback|Warning:", done.stderr)
    if not is_clean:
        print(f"{shlex.join(command)} exited with {done.returncode}\n{done.stderr}", flush=True)
    return is_clean


def serves(folder: Path) -> bool:
    state = json.dumps({"lang": "en", "design": (folder / "pier.yaml").read_text(encoding="utf-8")})
    requests = [("GET", "/", None), *(("POST", f"/api/{view}", state) for view in ("evaluate", "charts", "report"))]
    with subprocess.Popen([*KIJUN, "serve", "--port", "0"], cwd=folder, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"127\.0\.0\.1:\d+", server.stdout.readline())
            statuses = [status_of(address[0], *request) for request in requests] if address else []
        finally:
            server.terminate()
    if set(statuses) != {200}:
        print(f"kijun serve answered {statuses}", flush=True)
    return set(statuses) == {200}


def status_of(address: str, method: str, path: str, body: str | None) -> int:
    connection = HTTPConnection(address, timeout=120)
    connection.request(method, path, body, {"Content-Type": "application/json"})
    with connection.getresponse() as response:
        response.read()
        return response.status


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        folder = shutil.copytree(EXAMPLES, Path(scratch) / "examples")
        passed = [
            *(ends_with(0, [*KIJUN, *shlex.split(line)], folder) for line in COMMANDS.strip().splitlines()),
            *(ends_with(2, [*KIJUN, *shlex.split(line)], folder) for line in REFUSED),
            ends_with(0, [sys.executable, "-c", API], folder),
            serves(folder),
        ]
    print(f"smoke: {sum(passed)} passed, {passed.count(False)} failed")
    sys.exit(not all(passed))
