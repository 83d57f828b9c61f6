# From the top of the repository: docker compose -f deploy/compose.yaml up -d
# It watches the repository's config/ and probes/, and takes secrets from .env beside them.
# The dashboard answers once the config sets web.token.
name: sunsetwatch

services:
  sunsetwatch:
    build: ..
    restart: unless-stopped
    env_file:
      - path: ../.env
        required: false
    ports:
      - 127.0.0.1:8594:8594
    volumes:
      # Folders and not single files, so that an editor's save reaches the container.
      - ../config:/app/config:ro
      - ../probes:/app/probes:ro
      - data:/app/data
    read_only: true
    tmpfs: [/tmp]
    cap_drop: [ALL]
    security_opt: [no-new-privileges:true]
    mem_limit: 512m

volumes:
  data:
