FROM python:3.11-slim

ENV PYTHONUNBUFFERED=1 DJANGO_SETTINGS_MODULE=config.settings THALWEG_DATA=/data WEB_CONCURRENCY=2

RUN --mount=type=bind,target=/source,rw \
    pip install --no-cache-dir --constraint /source/constraints.txt "/source[server]" \
    && useradd --create-home thalweg \
    && install --directory --owner thalweg --mode 700 /data

USER thalweg
WORKDIR /data
# Or every new container would compile the solver again.
RUN python -m config.warm_up

EXPOSE 8000
CMD ["gunicorn", "config.wsgi", "--config", "python:config.gunicorn", "--bind", "0.0.0.0:8000"]
