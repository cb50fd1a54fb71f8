"""A wrapper that keeps a connection open until the request's body has arrived, so that an early refusal can be read.

A server that hangs up on a sender resets the connection. nginx then answers 502, and a browser shows its own error.
"""

import contextlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from wsgiref.types import InputStream, StartResponse, WSGIApplication, WSGIEnvironment

MOST_DISCARDED = 64 * 2**20  # bytes; more than the documented proxy lets through
_AT_A_TIME = 2**20


@dataclass
class _LingeringReply:
    """A reply that drains the request's body as it closes. Granian sends it first, so a refusal does not wait."""

    reply: Iterable[bytes]
    body: InputStream

    def __iter__(self) -> Iterator[bytes]:
        return iter(self.reply)

    def close(self) -> None:
        if hasattr(self.reply, "close"):
            self.reply.close()
        discarded = 0
        with contextlib.suppress(OSError):
            while discarded < MOST_DISCARDED and (piece := self.body.read(_AT_A_TIME)):
                discarded += len(piece)


def lingering(application: WSGIApplication) -> WSGIApplication:
    def serve(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        reply = application(environ, start_response)
        if environ["REQUEST_METHOD"] in ("GET", "HEAD"):
            return reply
        return _LingeringReply(reply, environ["wsgi.input"])

    return serve
