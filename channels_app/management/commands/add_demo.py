from typing import Any

from django.core.management import BaseCommand

from channels_app.demo import accounts
from channels_app.demo.stories import add_demo


class Command(BaseCommand):
    help = "Adds example projects, an engineer and a reviewer, unless they are there, and prints how to sign in."

    def handle(self, *args: Any, **options: Any) -> None:
        if not accounts.existing():
            self.stdout.write("Checking the example projects...")
            self.stdout.flush()
            add_demo()
        self.stdout.write("Demo accounts:")
        for user in accounts.existing():
            password = accounts.password_of(user.username)
            sign_in = f"password {password}" if user.check_password(password) else "(its password has been changed)"
            self.stdout.write(f"  username {user.username}  {sign_in}")
