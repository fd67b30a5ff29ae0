"""The server: whom it lets in, and what each address answers."""

import logging
import secrets
import socket
from collections.abc import Callable
from importlib.resources import files
from threading import Thread
from typing import Any, Final

from morphfn.errors import InputError, MorphfnError
from morphfn.extras import needs_extra
from morphfn.learner.state import State
from morphfn.report.inventories import inventory_table, paradigm_tables
from morphfn.report.page import assembled
from morphfn.workbench import questions
from morphfn.workbench.correcting import ConflictError, Correction
from morphfn.workbench.desk import Desk

with needs_extra("serve", "`morphfn serve`"):
    from flask import Flask, Response, abort, g, jsonify, request
    from waitress.server import create_server
    from werkzeug.exceptions import HTTPException

HOST: Final = "127.0.0.1"
MOST_BYTES: Final = 2**20
_ASSETS: Final = ("live.html", "live.css", "server.js", "question.js", "correct.js", "editor.js")
_POLICY: Final = (
    "default-src 'none'; connect-src 'self'; img-src data:; style-src 'unsafe-inline'; "
    "script-src 'nonce-{}'; frame-ancestors 'none'; base-uri 'none'; form-action 'none'"
)
_HEADERS: Final = {
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def _guard(app: Flask, key: str, port: int) -> None:
    names = (HOST, "localhost")
    hosts = {f"{name}:{port}" for name in names} | set(names if port == 80 else ())

    @app.before_request
    def let_in() -> None:
        host = request.headers.get("Host")
        if host not in hosts or request.headers.get("Origin") not in (None, f"http://{host}"):
            abort(403, "this request came from another site")
        if not secrets.compare_digest(request.args.get("key", "").encode(), key.encode()):
            abort(403, "open the whole address that `morphfn serve` printed, with its key")

    @app.after_request
    def shielded(response: Response) -> Response:
        policy = _POLICY.format(g.get("nonce") or secrets.token_urlsafe())
        response.headers.update(_HEADERS | {"Content-Security-Policy": policy})
        return response

    def refusal(reason: str, status: int) -> tuple[Response, int]:
        return jsonify(error=f"{reason[:1].upper()}{reason[1:].rstrip('.')}."), status

    @app.errorhandler(HTTPException)
    def bad_request(error: HTTPException) -> tuple[Response, int]:
        return refusal(error.description or error.name, error.code or 500)

    @app.errorhandler(MorphfnError)
    def bad_input(error: MorphfnError) -> tuple[Response, int]:
        if isinstance(error, OSError):  # its message starts with a file's name
            return refusal(f"not saved: {error}", 507)
        return refusal(str(error), 409 if isinstance(error, ConflictError) else 400)


def _number(name: str) -> int:
    if (number := request.args.get(name, type=int)) is None:
        raise InputError(f"the {name} must be a whole number")
    return number


def _routes(desk: Desk) -> dict[str, Callable[[], Any]]:
    def state() -> State:
        return desk.at(_number("step") if "step" in request.args else None)

    def page() -> Response:
        g.nonce = secrets.token_urlsafe()
        own = [files(__package__) / "assets" / name for name in (*_ASSETS, "live.js")]
        return Response(assembled(own, desk.name, desk.page_data(), g.nonce), mimetype="text/html")

    def text_page(correction: Correction, state: State, sentence: int) -> dict[str, Any]:
        return correction.page(state, sentence) | {"status": desk.status()}

    def change(correction: Correction) -> dict[str, Any]:
        place = None
        match request.get_json():
            case {"tab": str(tab), "undo": True}:
                place = correction.undo(tab)
                sentence = place[0]
            case {"tab": str(tab), "sentence": int(sentence), "teach": True}:
                correction.teach(tab)
            case {"tab": str(tab), "sentence": int(sentence), "answers": list(answers)} if set(
                map(type, answers)
            ) == {dict}:
                correction.answer(tab, sentence, answers)
            case _:
                raise InputError("a change needs its tab, its sentence and its answers")
        desk.changed()
        return text_page(correction, desk.state, sentence) | {"place": place}

    routes: dict[str, Callable[[], Any]] = {
        "GET /": page,
        "GET /run": desk.charts,
        "GET /word": lambda: questions.word_data(state(), desk.state, request.args["word"]),
        "GET /paradigm": lambda: questions.paradigm_data(state(), request.args["word"]),
        "GET /affix": lambda: questions.affix_data(state(), request.args["label"]),
        "GET /moment": lambda: questions.moment_data(state()),
        "GET /affixes": lambda: questions.affixes_data(state()),
        "GET /inventory": lambda: inventory_table(state()),
        "GET /paradigms": lambda: paradigm_tables(state()),
    }
    if (text := desk.correction) is None:
        return routes
    return routes | {
        "GET /text": lambda: text_page(text, state(), _number("sentence")),
        "GET /question": lambda: {
            "place": text.question((_number("sentence"), _number("position")))
        },
        "GET /entries": lambda: text.entries(request.args["typed"]),
        "GET /download": lambda: text.written(state()),
        "POST /change": lambda: change(text),
    }


def app_of(desk: Desk, key: str, port: int) -> Flask:
    """Return the application, which answers only those who have the key."""
    app = Flask(__name__, static_folder=None)
    app.config["MAX_CONTENT_LENGTH"] = MOST_BYTES
    _guard(app, key, port)

    def alone(view: Callable[[], Any]) -> Any:
        with desk.lock:
            return view()

    for route, view in _routes(desk).items():
        method, path = route.split()
        app.add_url_rule(path, route, lambda view=view: alone(view), methods=[method])
    app.add_url_rule("/status", "status", desk.status)
    return app


def start(desk: Desk, listener: socket.socket) -> str:
    """Serve on a socket until the process ends, and return the address with its key."""
    key, port = secrets.token_urlsafe(24), listener.getsockname()[1]
    # Requests do queue here, behind the desk's lock, and that is no news.
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    server = create_server(
        app_of(desk, key, port),
        sockets=[listener],
        max_request_body_size=MOST_BYTES,
        max_request_header_size=2**15,
    )
    Thread(target=server.run, daemon=True).start()
    return f"http://{HOST}:{port}/?key={key}"
