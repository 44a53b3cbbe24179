from django.apps import AppConfig


class ChannelsConfig(AppConfig):
    name = "channels_app"
    verbose_name = "Channels"

    def ready(self) -> None:
        # Loaded here, not in config/__init__.py as is usual, so that `thalweg check` needs neither Celery nor Django.
        import config.celery  # noqa: F401
        from channels_app.monitoring import pulse, task_log  # noqa: F401
