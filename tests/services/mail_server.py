"""Enough of SMTP to take mail on loopback, and keep it."""

import threading
from contextlib import contextmanager
from email import message_from_bytes
from socketserver import StreamRequestHandler, ThreadingTCPServer


class _Session(StreamRequestHandler):
    def handle(self):
        self.wfile.write(b"220 Ready\r\n")
        for line in self.rfile:
            if line.upper().startswith(b"QUIT"):
                self.wfile.write(b"221 Bye\r\n")
                return
            if line.upper().startswith(b"DATA"):
                self.wfile.write(b"354 Go on\r\n")
                self.server.messages.append(message_from_bytes(b"".join(iter(self.rfile.readline, b".\r\n"))))
            self.wfile.write(b"250 OK\r\n")


@contextmanager
def mail_server():
    """With the `messages` that it took, and the `variables` that send Thalweg's mail to it."""
    with ThreadingTCPServer(("127.0.0.1", 0), _Session) as server:
        server.daemon_threads, server.messages = True, []
        server.variables = {
            "THALWEG_MAIL_HOST": "127.0.0.1",
            "THALWEG_MAIL_PORT": server.server_address[1],
            "THALWEG_MAIL_SECURITY": "none",
            "THALWEG_MAIL_FROM": "thalweg@example.org",
            "THALWEG_URL": "http://127.0.0.1",
        }
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()
