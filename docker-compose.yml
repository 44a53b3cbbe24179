# Thalweg on PostgreSQL and Redis. docs/deployment.md says how to start it, and what goes in .env.
x-confined: &confined
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  logging: {driver: local}  # which rotates its files, as the default does not
  restart: unless-stopped

x-thalweg: &thalweg
  <<: *confined
  build: .
  init: true
  env_file: .env
  environment:
    DATABASE_URL: postgresql://thalweg@database/thalweg
    PGPASSWORD: ${POSTGRES_PASSWORD:?set it in .env, as docs/deployment.md shows}
    CELERY_BROKER_URL: redis://broker:6379/0
    THALWEG_SECRET_KEY: ${THALWEG_SECRET_KEY:?set it in .env, as docs/deployment.md shows}
  volumes: ["data:/data"]
  depends_on:
    broker: {condition: service_healthy}
    migrate: {condition: service_completed_successfully}
  stop_grace_period: 1m  # work that takes longer is done again by the next worker

x-timing: &timing
  interval: 30s
  timeout: 20s
  start_period: 1m

services:
  web:
    <<: *thalweg
    ports: ["127.0.0.1:8000:8000"]
    healthcheck:
      <<: *timing
      test: no_proxy=127.0.0.1 python -c "from urllib.request import urlopen; urlopen('http://127.0.0.1:8000/ready/')"

  worker:
    <<: *thalweg
    command: >-
      celery --quiet --app config.celery worker
      --queues celery --hostname checks@%h --concurrency ${CHECK_CONCURRENCY:-2}
    healthcheck:
      <<: *timing
      test: celery --app config.celery inspect ping --destination checks@$$(hostname) --timeout 5

  long-worker:
    <<: *thalweg
    command: >-
      celery --quiet --app config.celery worker
      --queues long --hostname long@%h --concurrency ${LONG_CONCURRENCY:-1}
    healthcheck:
      <<: *timing
      test: celery --app config.celery inspect ping --destination long@$$(hostname) --timeout 5

  scheduler:
    <<: *thalweg
    command: celery --quiet --app config.celery beat
    healthcheck:
      <<: *timing
      test: find "$$THALWEG_DATA/scheduler-alive" -mmin -5 | grep -q .

  migrate:
    <<: *thalweg
    command: django-admin migrate --no-input
    depends_on:
      database: {condition: service_healthy}
    restart: "no"

  database:
    <<: *confined
    image: postgres:15
    user: postgres
    environment:
      POSTGRES_USER: thalweg
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env, as docs/deployment.md shows}
    shm_size: 256m
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      test: pg_isready --host 127.0.0.1 --username thalweg
      interval: 5s
      retries: 24

  broker:
    <<: *confined
    image: redis:7
    user: redis
    command: [redis-server, --save, ""]  # the database knows what is still to do
    healthcheck:
      test: redis-cli ping | grep -q PONG
      interval: 5s
      retries: 24

volumes:
  data:
  database:
