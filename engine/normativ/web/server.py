"""Listens on a port and serves the app until it is interrupted."""

import socket

import uvicorn

from normativ.errors import Place, refusal
from normativ.web.app import make_app
from normativ.web.settings import Settings

USUAL_PORT = 8000


def listening(host: str, port: int | None) -> socket.socket:
    """With no port named, the first free one from the usual: a browser keeps its drafts by the port."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    for each in range(USUAL_PORT, USUAL_PORT + 20) if port is None else [port]:
        try:
            listener = socket.create_server((host, each), family=family)
        except (OSError, TypeError) as error:
            reason = getattr(error, "strerror", None) or error
        else:
            # Otherwise a small reply waits for the acknowledgement of its headers.
            listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            return listener
    raise refusal("web_cannot_listen", Place("normativ serve"), host=host, port=each, reason=reason)


def address_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


def server_for(settings: Settings) -> uvicorn.Server:
    config = uvicorn.Config(
        make_app(settings),
        ws="none",
        log_level="warning",
        proxy_headers=False,
        server_header=False,
        timeout_graceful_shutdown=1,
    )
    return uvicorn.Server(config)
