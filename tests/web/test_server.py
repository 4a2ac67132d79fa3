"""The server's guards, tried on a server that the test starts."""

import base64
import json
from contextlib import closing
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest

from kijun.base import bounds
from kijun.web.editing import set_value
from support import EXAMPLES, cli

PIER = (EXAMPLES / "pier.yaml").read_text(encoding="utf-8")
HEAD = "format: 1\nid: d\nversion: 1.0.0\n"


def post(url, state, route="evaluate", **headers):
    with closing(HTTPConnection(urlsplit(url).netloc)) as connection:
        body = json.dumps({"lang": "en", "design": PIER} | state)
        connection.request("POST", f"/api/{route}", body, {"Content-Type": "application/json"} | headers)
        response = connection.getresponse()
        content = response.read()
        return response.status, json.loads(content) if content.startswith(b"{") else None


def test_only_its_own_page_is_answered(url):
    assert post(url, {}, Origin=url.rstrip("/"))[0] == 200
    assert [
        post(url, {}, **header)[0]
        for header in ({"Host": "other.test"}, {"Origin": "http://other.test"}, {"Origin": "null"})
    ] == [403] * 3
    assert post(url, {}, **{"Content-Type": "text/plain"})[0] == 415


def test_oversized_and_malformed_requests(url):
    assert post(url, {"draft": "#" * bounds.REQUEST_BYTES})[0] == 413
    assert (post(url, {"design": 5})[0], post(url, {"files": {"a": "*"}})[0]) == (400, 422)


PILE = "pile: {method: prebored, diameter: 1 m, tip_depth: 9 m}\n"
LOG, STANDARD = EXAMPLES / "borings/BED0001.XML", EXAMPLES / "what-if/raised-cap.yaml"


@pytest.mark.parametrize(
    ("state", "said"),
    [
        ({"design": f"{PILE}ground: {{boring: '{LOG}'}}"}, "has not been added"),
        ({"design": f"{PILE}ground: {{layers: '{EXAMPLES / 'synthetic/plates.csv'}'}}"}, "has not been added"),
        ({"design": f"{PILE}site: {{borings: ['{LOG}']}}"}, "has not been added"),
        ({"design": f"{PIER}site: {{borings: 1, standard: '{STANDARD}'}}"}, "Files cannot be named"),
        ({"draft": f"{HEAD}extends: '{STANDARD}'"}, "Files cannot be named"),
        ({"draft": f"{HEAD}extends: aij-bayes\nuses: {{prior: {{standard: '{STANDARD}'}}}}"}, "Files cannot be named"),
        ({"edits": [{"kind": "fork", "name": str(STANDARD)}]}, "Files cannot be named"),
        ({"edits": [{"kind": "open", "name": str(STANDARD)}]}, "has not been added"),
    ],
)
def test_no_path_is_opened_even_one_that_exists(url, state, said):
    assert said in json.dumps(post(url, state)[1]["errors"])


def test_a_report_never_leaves_out_a_broken_draft(url):
    assert post(url, {"draft": HEAD + "extends: nothing"}, "report")[0] == 422


def test_a_cell_of_a_short_draft_can_be_edited(url):
    edit = {"kind": "cell", "name": "safety", "at": [0, 1], "value": "2.5"}
    answer = post(url, {"draft": STANDARD.read_text(encoding="utf-8"), "edits": [edit]})[1]
    assert not answer["errors"] and "120 kPa" in answer["changes"] and "2.5" in answer["changes"]


def test_a_port_in_use_is_a_clear_error(url):
    run = cli("serve", "--port", urlsplit(url).port)
    assert run.code == 2 and "--port" in run.err


@pytest.mark.parametrize(
    ("before", "key", "value", "after"),
    [
        ("pile:\n  a: 1  # why\nz: 2\n", "a", "φ2 m", "pile:\n  a: φ2 m  # why\nz: 2\n"),
        ("pile:\n  a: 1  # why\nz: 2\n", "b", "x: y", "pile:\n  a: 1  # why\n  b: 'x: y'\nz: 2\n"),
        ("pile:\n  a: 1\n  b: 2\n# end\n", "a", None, "pile:\n  b: 2\n# end\n"),
        ("pile: {a: 1}  # why\n", "b", "1,200 mm", "pile: {b: '1,200 mm', a: 1}  # why\n"),
    ],
)
def test_a_form_edit_keeps_the_rest_of_the_text(before, key, value, after):
    assert set_value(before, "d", ["pile", key], value) == after


def test_a_file_replaced_under_the_same_name_gives_a_new_result(url):
    def tip(N):
        table = base64.b64encode(f"bottom [m],soil,N\n20,sand,{N}\n".encode()).decode()
        answer = post(url, {"design": f"{PILE}ground: {{layers: t.csv}}", "files": {"t.csv": table}})[1]
        return next(each for each in answer["data"]["results"] if each["standard"] == "aij-mean")["values"]["tip"]

    assert tip(40)["value"] == pytest.approx(2 * tip(20)["value"])
