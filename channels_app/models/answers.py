"""The answers to requests that may be sent again. `channels_app.repeats` writes and reads them."""

from django.db import models


class StoredAnswer(models.Model):
    """Nothing here can be read without both the site's secret key and the key that the client chose."""

    key_digest = models.CharField(max_length=64, unique=True, help_text="Of the sender and their key.")
    request_digest = models.CharField(max_length=64)
    sealed = models.TextField(help_text="The status, headers and body, encrypted.")
    created_at = models.DateTimeField(auto_now_add=True, db_index=True)

    def __str__(self) -> str:
        return f"Stored answer {self.pk}"
