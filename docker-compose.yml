services:
  factorial:
    build: .
    restart: unless-stopped
    # Longer than the 30 s that the service gives running downloads.
    stop_grace_period: 40s
    read_only: true
    tmpfs:
      - /tmp:size=16m
    sysctls:
      # A socket may have any amount under way, which a long link needs, but only this much waiting behind it.
      net.ipv4.tcp_notsent_lowat: 65536
    deploy:
      replicas: 2
      resources:
        limits:
          memory: ${REPLICA_MEMORY:-2048m}

  balancer:
    image: haproxy:3.4
    restart: unless-stopped
    stop_grace_period: 40s
    read_only: true
    depends_on:
      - factorial
    ports:
      - "8080:8080"
    volumes:
      - ./deploy:/usr/local/etc/haproxy:ro
    deploy:
      resources:
        limits:
          memory: 640m
