"""An OpenID Connect provider on this machine, for as long as a `with` block lasts."""

import threading
from contextlib import contextmanager
from urllib.parse import quote

import oidc_provider_mock
import requests
from flask import request
from werkzeug.serving import make_server


class Provider:
    """`exchanges` holds the form of each request for a token."""

    def __init__(self):
        app = oidc_provider_mock.app(require_nonce=True)
        app.before_request(self._note)
        self.exchanges = []
        self.server = make_server("127.0.0.1", 0, app, threaded=True)
        self.issuer = f"http://127.0.0.1:{self.server.server_port}"

    def _note(self):
        if request.path == "/oauth2/token":
            self.exchanges.append(request.form.to_dict())

    def describe(self, subject, **claims):
        requests.put(f"{self.issuer}/users/{quote(subject)}", json=claims).raise_for_status()

    def authorise(self, address, **form):
        """Fills in the provider's page, and returns where that sends the browser."""
        assert address.startswith(f"{self.issuer}/")
        return requests.post(address, data=form, allow_redirects=False).headers["Location"]


@contextmanager
def identity_provider():
    provider = Provider()
    thread = threading.Thread(target=provider.server.serve_forever, args=[0.02])
    thread.start()
    try:
        yield provider
    finally:
        provider.server.shutdown()
        thread.join()
