# One service on H2:        docker compose up
# PostgreSQL with workers:  docker compose --profile postgres up --scale worker=3 api worker

x-access: &access
  FLOWTIME_TOKEN: ${FLOWTIME_TOKEN:-}
  FLOWTIME_ALLOWED_HOSTS: ${FLOWTIME_ALLOWED_HOSTS:-localhost}

x-on-postgres: &on-postgres
  build: .
  profiles: [postgres]
  restart: unless-stopped
  environment:
    <<: *access
    SPRING_DATASOURCE_URL: jdbc:postgresql://postgres/flowtime
    SPRING_DATASOURCE_USERNAME: flowtime
    SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:-flowtime}
  depends_on:
    postgres:
      condition: service_healthy

services:
  flowtime:
    build: .
    restart: unless-stopped
    environment: *access
    ports: ["127.0.0.1:8080:8080"]
    volumes: ["data:/data"]

  api:
    <<: *on-postgres
    ports: ["127.0.0.1:8081:8080"]

  worker: *on-postgres

  postgres:
    image: postgres:17
    profiles: [postgres]
    restart: unless-stopped
    environment:
      POSTGRES_USER: flowtime
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-flowtime}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "flowtime"]
      interval: 2s
      retries: 30

volumes:
  data:
  postgres:
