# Copy .env.example to .env and fill it in; docs/installation.md has the steps.
# Every port is published on loopback only: put a reverse proxy with TLS in front.
name: keelmark

x-service: &service
  restart: unless-stopped
  logging:
    driver: json-file
    options:
      max-size: 20m
      max-file: "5"

services:
  keelmark:
    <<: *service
    build: .
    mem_limit: ${KEELMARK_MEMORY:-2g}
    stop_grace_period: 60s
    ports:
      - 127.0.0.1:8080:8080
    env_file: .env
    environment:
      # These three are in .env for the other services alone.
      POSTGRES_PASSWORD: ""
      KEYCLOAK_DB_PASSWORD: ""
      KEYCLOAK_ADMIN_PASSWORD: ""
      KEELMARK_PUBLIC_URL: ${KEELMARK_PUBLIC_URL:?Set it in .env}
      SERVER_FORWARD_HEADERS_STRATEGY: native
      SPRING_DATASOURCE_URL: jdbc:postgresql://postgres:5432/keelmark
      SPRING_DATASOURCE_USERNAME: keelmark
      SPRING_DATASOURCE_PASSWORD: ${KEELMARK_DB_PASSWORD:?Set it in .env}
      KEELMARK_KEYCLOAK_ISSUER: ${KEYCLOAK_PUBLIC_URL:?Set it in .env}/realms/keelmark
      KEELMARK_KEYCLOAK_INTERNAL_URL: http://keycloak:8080/realms/keelmark
      KEELMARK_KEYCLOAK_CLIENT_SECRET: ${KEELMARK_KEYCLOAK_CLIENT_SECRET:?Set it in .env}
      KEELMARK_SIGNING_PASSWORD: ${KEELMARK_SIGNING_PASSWORD:?Set it in .env}
      KEELMARK_RECOVER: ${KEELMARK_RECOVER:-}
      KEELMARK_MAIL_FROM: ${KEELMARK_MAIL_FROM:?Set it in .env}
    volumes:
      - keelmark-data:/data
      - keelmark-backups:/backups
      - ./keys:/keys:ro
    # The Dockerfile holds this service's health check.
    depends_on:
      postgres:
        condition: service_healthy
      keycloak:
        condition: service_healthy

  postgres:
    <<: *service
    image: postgres:17
    mem_limit: ${POSTGRES_MEMORY:-1g}
    shm_size: 256m
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
      KEELMARK_DB_PASSWORD: ${KEELMARK_DB_PASSWORD:?Set it in .env}
      KEYCLOAK_DB_PASSWORD: ${KEYCLOAK_DB_PASSWORD:?Set it in .env}
    volumes:
      - postgres-data:/var/lib/postgresql/data
      - ./deploy/databases.sql:/docker-entrypoint-initdb.d/databases.sql:ro
    healthcheck:
      # Over TCP, which the image opens only once the databases are made.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=postgres]
      interval: 5s
      retries: 20

  keycloak:
    <<: *service
    image: keycloak/keycloak:26.7.3
    mem_limit: ${KEYCLOAK_MEMORY:-2g}
    command: [start, --import-realm]
    ports:
      - 127.0.0.1:8081:8080
    environment:
      KC_DB: postgres
      KC_DB_URL: jdbc:postgresql://postgres:5432/keycloak
      KC_DB_USERNAME: keycloak
      KC_DB_PASSWORD: ${KEYCLOAK_DB_PASSWORD:?Set it in .env}
      KC_CACHE: local
      # Unused, and it would look for the system's D-Bus at each build.
      KC_SPI_STORAGE__SSSD__ENABLED: "false"
      KC_HOSTNAME: ${KEYCLOAK_PUBLIC_URL:?Set it in .env}
      KC_HTTP_ENABLED: "true"
      KC_PROXY_HEADERS: xforwarded
      KC_HEALTH_ENABLED: "true"
      KC_BOOTSTRAP_ADMIN_USERNAME: admin
      KC_BOOTSTRAP_ADMIN_PASSWORD: ${KEYCLOAK_ADMIN_PASSWORD:?Set it in .env}
      # The realm file reads these two when it is first imported.
      KEELMARK_PUBLIC_URL: ${KEELMARK_PUBLIC_URL:?Set it in .env}
      KEELMARK_KEYCLOAK_CLIENT_SECRET: ${KEELMARK_KEYCLOAK_CLIENT_SECRET:?Set it in .env}
    volumes:
      - ./deploy/keelmark-realm.json:/opt/keycloak/data/import/keelmark-realm.json:ro
    healthcheck:
      # The image has no HTTP client.
      test:
        - CMD
        - bash
        - -c
        - exec 3<>/dev/tcp/127.0.0.1/9000 && printf 'GET /health/ready HTTP/1.0\r\n\r\n' >&3 && head -n 1 <&3 | grep -q ' 200'
      interval: 10s
      start_period: 180s
    depends_on:
      postgres:
        condition: service_healthy

  # For a trial only: it catches all mail and shows it, without a password, on port 8025.
  mail:
    <<: *service
    profiles: [trial]
    image: axllent/mailpit:v1.27
    mem_limit: 256m
    ports:
      - 127.0.0.1:8025:8025
    healthcheck:
      test: [CMD, /mailpit, readyz]
      interval: 10s

volumes:
  keelmark-data:
  keelmark-backups:
  postgres-data:
