# Build the jar first: mvn -DskipTests package
FROM eclipse-temurin:17-jre

# The JDK shapes Arabic, Thai and Devanagari only if it finds a font of the system.
RUN apt-get update \
    && apt-get install -y --no-install-recommends fontconfig fonts-dejavu-core \
    && rm -rf /var/lib/apt/lists/*

RUN useradd --uid 10001 --user-group --home-dir /data keelmark \
    && install -d -m 700 -o keelmark -g keelmark /data /backups
COPY target/keelmark.jar /opt/keelmark.jar

USER 10001:10001
WORKDIR /data
VOLUME /data
EXPOSE 8080

HEALTHCHECK --interval=10s --start-period=120s \
    CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /actuator/health HTTP/1.0\\r\\n\\r\\n' >&3 && head -n 1 <&3 | grep -q ' 200'"]

ENTRYPOINT ["java", "-XX:MaxRAMPercentage=60", "-jar", "/opt/keelmark.jar"]
CMD ["serve", "--data", "/data"]
