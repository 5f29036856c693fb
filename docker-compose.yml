# One service on H2:        docker compose up
# PostgreSQL with workers:  docker compose --profile postgres up --scale worker=3 api worker

# A setting without a value is passed on from your shell, if it is set there.
x-settings: &settings
  JDK_JAVA_OPTIONS: -Xmx${FLOWTIME_HEAP:-1g}
  FLOWTIME_TOKEN: ${FLOWTIME_TOKEN:-}
  FLOWTIME_ALLOWED_HOSTS: ${FLOWTIME_ALLOWED_HOSTS:-localhost}
  FLOWTIME_ALLOWED_ORIGINS:
  FLOWTIME_TRUST_PROXY:
  FLOWTIME_WORKERS:
  FLOWTIME_ADMISSION_WAIT:
  FLOWTIME_LIMITS_JOBS:
  FLOWTIME_LIMITS_EXACT_JOBS:
  FLOWTIME_LIMITS_EXACT_WORK:
  FLOWTIME_LIMITS_ANALYSIS_JOBS:
  FLOWTIME_LIMITS_UPLOAD:
  FLOWTIME_LIMITS_UNPACKED:
  FLOWTIME_LIMITS_NUMBER_LENGTH:
  FLOWTIME_LIMITS_NUMBER_EXPONENT:
  FLOWTIME_LIMITS_SWEEP_RUNS:
  FLOWTIME_LIMITS_SWEEP_JOBS:
  FLOWTIME_LIMITS_SEARCH_FINDINGS:
  FLOWTIME_LIMITS_SEARCH_JOBS:

x-on-postgres: &on-postgres
  build: .
  pull_policy: build
  profiles: [postgres]
  restart: unless-stopped
  stop_grace_period: 20s
  environment:
    <<: *settings
    SPRING_DATASOURCE_URL: jdbc:postgresql://postgres/flowtime
    SPRING_DATASOURCE_USERNAME: flowtime
    SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:-flowtime}
  depends_on:
    postgres:
      condition: service_healthy

services:
  flowtime:
    build: .
    # Builds at every start, so that an upgraded clone is what runs.
    pull_policy: build
    restart: unless-stopped
    stop_grace_period: 20s
    environment: *settings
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
