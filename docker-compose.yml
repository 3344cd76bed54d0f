services:
  factorial:
    build: .
    restart: unless-stopped
    # Longer than the 30 s that the service gives running downloads.
    stop_grace_period: 40s
    deploy:
      replicas: 2
      resources:
        limits:
          memory: ${REPLICA_MEMORY:-2g}

  balancer:
    image: haproxy:2.6
    restart: unless-stopped
    stop_grace_period: 40s
    depends_on:
      - factorial
    ports:
      - "8080:8080"
    volumes:
      - ./deploy:/usr/local/etc/haproxy:ro
    deploy:
      resources:
        limits:
          memory: 512m
