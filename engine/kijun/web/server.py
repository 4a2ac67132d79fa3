"""The local server. It listens on loopback, answers only its own page, and opens no path that a request names."""

import gc
import json
import os
import socket
import threading
from collections.abc import Awaitable, Callable, Iterable
from pathlib import Path
from typing import Any

import uvicorn
from pydantic import ValidationError
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import Headers, MutableHeaders
from starlette.middleware import Middleware
from starlette.requests import Request
from starlette.responses import PlainTextResponse, Response
from starlette.routing import Route
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from kijun.base import bounds
from kijun.base.errors import KijunError, error
from kijun.base.text import Lang, Text
from kijun.library.library import Library
from kijun.output.formats.html import TEMPLATES
from kijun.web import views
from kijun.web.workspace import State, Workspace

HOST = "127.0.0.1"
_STATIC = Path(__file__).with_name("static")
_FILES = {
    "/": (_STATIC / "index.html", "text/html"),
    **{f"/{path.name}": (path, "text/javascript") for path in _STATIC.glob("*.js")},
    "/page.css": (_STATIC / "page.css", "text/css"),
    "/document.css": (TEMPLATES / "document.css", "text/css"),
}
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; base-uri 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}

# Results are kept from one request to the next, and reading one's trace adds to it.
_ONE_AT_A_TIME = threading.Lock()

Endpoint = Callable[[Request], Awaitable[Response]]


class OwnPageOnly:
    """Host stops DNS rebinding, and Origin stops another site's page from posting here."""

    def __init__(self, app: ASGIApp, port: int) -> None:
        self.app = app
        self.hosts = {f"{name}:{port}".removesuffix(":80") for name in (HOST, "localhost")}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        headers = Headers(scope=scope)
        host = headers.get("host", "")
        is_own = host in self.hosts and headers.get("origin", f"http://{host}") == f"http://{host}"
        await (self.app if is_own else PlainTextResponse("Forbidden", 403))(scope, receive, send_with_headers)


def _json(data: Any, status: int = 200) -> Response:
    return Response(json.dumps(data), status, media_type="application/json")


def _fixed(content: bytes | str, media_type: str) -> Endpoint:
    async def endpoint(request: Request) -> Response:
        return Response(content, media_type=media_type)

    return endpoint


def _computed(library: Library, view: Callable[[Workspace], dict[str, Any]]) -> Endpoint:
    def compute(state: State) -> dict[str, Any]:
        with _ONE_AT_A_TIME:
            return view(Workspace(library, state))

    async def endpoint(request: Request) -> Response:
        if request.headers.get("content-type", "").partition(";")[0] != "application/json":
            return _json({"error": "Send application/json."}, 415)
        body = bytearray()
        async for chunk in request.stream():
            body += chunk
            if len(body) > bounds.REQUEST_BYTES:
                return _json(
                    {"error": f"The request is over {bounds.REQUEST_BYTES:,} bytes. / データが大きすぎます。"}, 413
                )
        try:
            state = State.model_validate_json(body)
        except ValidationError:
            return _json({"error": "This is not a request of the page."}, 400)
        try:
            return _json(await run_in_threadpool(lambda: compute(state)))
        except KijunError as raised:
            return _json({"error": raised.render(state.lang)}, 422)

    return endpoint


def application(port: int, folders: Iterable[Path], lang: Lang) -> Starlette:
    # Users' own folders are read once, now. After that no text can name a file.
    library = Library(folders).sealed_copy()
    routes = [Route(url, _fixed(path.read_bytes(), media_type)) for url, (path, media_type) in _FILES.items()]
    routes.append(Route("/api/start", _fixed(json.dumps(views.start(library, lang)), "application/json")))
    routes += [
        Route(f"/api/{v.__name__}", _computed(library, v), methods=["POST"])
        for v in (views.evaluate, views.charts, views.explain, views.why, views.size, views.report, views.workbook)
    ]
    return Starlette(routes=routes, middleware=[Middleware(OwnPageOnly, port=port)])


def serve(port: int, folders: Iterable[Path], lang: Lang, announce: Callable[[str], None]) -> None:
    try:
        listener = socket.create_server((HOST, port))
    except OSError as failure:
        reason = os.strerror(failure.errno or 0)
        cause = Text(f"port {port} cannot be used: {reason}", f"ポート {port} を使えません: {reason}")
        raise error(cause, Text("Choose another with --port.", "--port で別の番号を指定してください。")) from None
    with listener:
        # Without this, each answer waits some 40 ms for the acknowledgement of its headers.
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        port = listener.getsockname()[1]
        config = uvicorn.Config(application(port, folders, lang), log_level="warning", lifespan="off", ws="none")
        # The standards live as long as the server. Left to the collector, they cost an edit a tenth of a second.
        gc.freeze()
        announce(f"http://{HOST}:{port}/")
        uvicorn.Server(config).run([listener])
