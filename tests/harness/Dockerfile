ARG POSTGRES_VERSION=18
FROM postgres:${POSTGRES_VERSION}

# The base image sets PG_MAJOR and has PostgreSQL's own package source.
RUN apt-get update \
  && apt-get install -y --no-install-recommends "postgresql-${PG_MAJOR}-pgtap" \
  && rm -rf /var/lib/apt/lists/*
