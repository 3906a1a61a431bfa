# OMII for a faculty. Copy deploy/example.env to .env and fill it in; docs/deployment.md has the rest.

x-service: &service
  restart: unless-stopped
  security_opt: ["no-new-privileges:true"]
  logging:
    driver: json-file
    options: {max-size: 10m, max-file: "5"}

x-omii: &omii
  <<: *service
  build: .
  init: true
  cap_drop: [ALL]
  volumes: ["data:/data", "${OMII_BACKUP_VOLUME:-backups}:/backups"]
  environment:
    OMII_DATA_DIR: /data
    OMII_PULSE_FILE: /tmp/pulse
    DATABASE_URL: postgres://omii@db:5432/omii
    # Kept out of the address, so that it may hold any character.
    PGPASSWORD: ${OMII_DB_PASSWORD:?choose a database password in .env}
    OMII_BROKER_URL: redis://redis:6379/0
    OMII_URL: ${OMII_URL:?set the public https address in .env}
    OMII_SECRET_KEY: ${OMII_SECRET_KEY:-}
    OMII_INSTITUTION: ${OMII_INSTITUTION:-}
    OMII_TIME_ZONE: ${OMII_TIME_ZONE:-}
    OMII_EMAIL_URL: ${OMII_EMAIL_URL:-}
    OMII_EMAIL_FROM: ${OMII_EMAIL_FROM:-}
    OMII_CA_FILE: ${OMII_CA_FILE:-}
    OMII_GUEST_PRACTICE: ${OMII_GUEST_PRACTICE:-}
    OMII_PROXIES: ${OMII_PROXIES:-}
    OMII_SCAN_DAYS: ${OMII_SCAN_DAYS:-}
    OMII_DISK_RESERVE_MB: ${OMII_DISK_RESERVE_MB:-}
    OMII_BACKUP_DIR: /backups
    OMII_BACKUP_AT: ${OMII_BACKUP_AT:-}
    OMII_BACKUP_KEEP: ${OMII_BACKUP_KEEP:-}
    OMII_BACKUP_PUBLIC_KEY: ${OMII_BACKUP_PUBLIC_KEY:-}
    OMII_WEB_PROCESSES: ${OMII_WEB_PROCESSES:-}
    OMII_WORKER_PROCESSES: ${OMII_WORKER_PROCESSES:-}

x-background: &background
  <<: *omii
  depends_on:
    prepare: {condition: service_completed_successfully}
    redis: {condition: service_healthy}
  healthcheck:
    test: ["CMD-SHELL", 'find "$$OMII_PULSE_FILE" -mmin -2 | grep -q .']
    interval: 30s
    start_period: 60s

services:
  prepare:
    <<: *omii
    command: [omii, prepare]
    restart: "no"
    depends_on:
      db: {condition: service_healthy}

  web:
    <<: *omii
    command: [omii, run, web, --host, 0.0.0.0, --port, "8000"]
    # Not on Redis: an exam does not need it.
    depends_on:
      prepare: {condition: service_completed_successfully}
    healthcheck:
      test:
        - CMD
        - python
        - -c
        - "import http.client as h; c = h.HTTPConnection('127.0.0.1:8000'); c.request('GET', '/healthz'); assert c.getresponse().status == 200"
      interval: 10s
      timeout: 10s
      start_period: 60s

  worker:
    <<: *background
    command: [omii, run, worker]
    # On a busy machine, the students' saves go first.
    cpu_shares: 512
    stop_grace_period: 60s

  scheduler:
    <<: *background
    command: [omii, run, scheduler]

  db:
    <<: *service
    image: postgres:17
    command: [postgres, -c, max_connections=200]
    shm_size: 256m
    environment:
      POSTGRES_USER: omii
      POSTGRES_DB: omii
      POSTGRES_PASSWORD: ${OMII_DB_PASSWORD:?choose a database password in .env}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      # Over TCP: while the image first sets itself up, a passing server answers on the socket alone.
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, omii]
      interval: 5s
      start_period: 60s

  redis:
    <<: *service
    image: redis:7
    # Only a queue: work that is owed is recorded in the database.
    command: [redis-server, --save, ""]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

  proxy:
    <<: *service
    image: caddy:2
    command: [sh, /etc/caddy/proxy.sh, run]
    cap_drop: [ALL]
    # The second lets it read the files mounted below, whoever owns them and whatever their mode.
    cap_add: [NET_BIND_SERVICE, DAC_OVERRIDE]
    ports: ["80:80", "${OMII_PORT:-443}:${OMII_PORT:-443}", "${OMII_PORT:-443}:${OMII_PORT:-443}/udp"]
    environment:
      OMII_URL: ${OMII_URL:?set the public https address in .env}
      OMII_PORT: ${OMII_PORT:-443}
      OMII_TLS: ${OMII_TLS:?say in .env where the certificate comes from}
      OMII_UPSTREAMS: ${OMII_UPSTREAMS:-web:8000}
    volumes:
      - ./deploy/Caddyfile:/etc/caddy/Caddyfile:ro
      - ./deploy/proxy.sh:/etc/caddy/proxy.sh:ro
      - ./deploy/certificates:/certificates:ro
      - proxy:/data
    depends_on:
      web: {condition: service_healthy}
    healthcheck:
      test: [CMD, sh, /etc/caddy/proxy.sh, check]
      interval: 10s
      timeout: 10s
      start_period: 60s

volumes:
  backups:
  data:
  database:
  proxy:
