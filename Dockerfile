# Where this file cannot be built, .ci/image/replay.sh replays it in plain folders, so paths stay relative to WORKDIR.

FROM eclipse-temurin:25-jdk AS build
WORKDIR /build
COPY .mvn .mvn
COPY mvnw pom.xml ./
COPY src/main src/main
RUN ./mvnw --batch-mode --quiet package -Dmaven.test.skip=true
RUN java -Djarmode=tools -jar target/factorial-service.jar extract --layers --destination layers

FROM eclipse-temurin:25-jre AS service
WORKDIR /app
COPY deploy/health-check deploy/start deploy/train ./
# Those that change least come first.
COPY --from=build /build/layers/dependencies/ ./
COPY --from=build /build/layers/spring-boot-loader/ ./
COPY --from=build /build/layers/snapshot-dependencies/ ./
COPY --from=build /build/layers/application/ ./
RUN bash train
USER 10001:10001
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s CMD ["bash", "health-check"]
ENTRYPOINT ["bash", "start"]
