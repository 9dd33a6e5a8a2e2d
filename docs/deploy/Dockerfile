# From the root of a checkout: docker build -f docs/deploy/Dockerfile -t skyroute:0.1.0 .

FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn -B -q -Dquick -Dmaven.test.skip package \
    && mkdir /opt/skyroute \
    && tar xzf tools/target/skyroute-*.tar.gz --strip-components=1 -C /opt/skyroute

FROM eclipse-temurin:25-jdk
COPY --from=build /opt/skyroute /opt/skyroute
# The heap stays a small share, since the page cache that holds the index counts as memory too.
ENV PATH=/opt/skyroute/bin:$PATH \
    JAVA_OPTS=-XX:MaxRAMPercentage=25 \
    SKYROUTE_HOST=0.0.0.0 \
    SKYROUTE_LOG_FORMAT=json
USER 10001:10001
WORKDIR /data
EXPOSE 50051
ENTRYPOINT ["skyroute"]
CMD ["serve"]
