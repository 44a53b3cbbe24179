"""Settings for every way of running Thalweg. docs/deployment.md lists the environment variables."""

from config.settings.api import *  # noqa: F403
from config.settings.base import *  # noqa: F403
from config.settings.mail import *  # noqa: F403
from config.settings.monitoring import *  # noqa: F403
from config.settings.security import *  # noqa: F403
from config.settings.services import *  # noqa: F403
from config.settings.sign_on import *  # noqa: F403
from config.settings.throttles import *  # noqa: F403
