FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN ./mvnw -B -q package -DskipTests -pl backend/server -am

FROM eclipse-temurin:17-jre
RUN useradd --system --uid 10001 flowtime && install -d -o flowtime /data
COPY --from=build /source/backend/server/target/flowtime.jar /app/flowtime.jar
USER flowtime
# A published port reaches the container from outside its own loopback.
ENV FLOWTIME_DATA=/data SERVER_ADDRESS=0.0.0.0 JDK_JAVA_OPTIONS=-Xmx1g
VOLUME /data
EXPOSE 8080
ENTRYPOINT ["java", "-jar", "/app/flowtime.jar"]
