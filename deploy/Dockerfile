# One image per service. From the project's root, after "mvn package":
#   docker build -f deploy/Dockerfile --build-arg MODULE=auction-service -t stromvkg/auction:0.2.0 .
FROM eclipse-temurin:21-jre
ARG MODULE
COPY ${MODULE}/target/${MODULE}-*-exec.jar /app/service.jar
USER 10001
ENV SERVER_ADDRESS=0.0.0.0 \
    SERVER_PORT=8080 \
    SPRING_CONFIG_IMPORT=optional:configtree:/run/secrets/ \
    LOGGING_STRUCTURED_FORMAT_CONSOLE=ecs
EXPOSE 8080
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=65", "-XX:+ExitOnOutOfMemoryError", "-jar", "/app/service.jar"]
