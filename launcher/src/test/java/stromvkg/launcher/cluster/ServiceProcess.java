package stromvkg.launcher.cluster;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import stromvkg.chassis.Service;
import stromvkg.chassis.client.ApiClient;
import stromvkg.embedded.Loopback;
import stromvkg.launcher.up.Services;

/** One instance of a service in a JVM of its own: from its executable jar where that is built, else from the classpath. */
final class ServiceProcess {
    final Service service;
    final int port;
    private final Path config;
    private final Path log;
    private Process process;

    ServiceProcess(Service service, int port, Map<String, Object> properties, Path folder) throws IOException {
        this.service = service;
        this.port = port;
        this.config = folder.resolve(service.name() + "-" + port + ".properties");
        this.log = folder.resolve(service.name() + "-" + port + ".log");
        Properties file = new Properties();
        properties.forEach((name, value) -> file.setProperty(name, value.toString()));
        file.setProperty("server.port", Integer.toString(port));
        // Short-lived connections spread the calls over a service's instances.
        file.setProperty("server.tomcat.max-keep-alive-requests", "5");
        try (OutputStream out = Files.newOutputStream(config)) {
            file.store(out, null);
        }
    }

    void start() throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:ReservedCodeCacheSize=240m",
                "-XX:MetaspaceSize=256m",
                "-XX:+UseSerialGC",
                "-Xmx512m"));
        command.addAll(executableJar()
                .map(jar -> List.of("-jar", jar.toString()))
                .orElse(List.of(
                        "-cp",
                        System.getProperty("java.class.path"),
                        service.mainClass().getName())));
        command.add("--spring.config.additional-location=" + config.toUri());
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
    }

    void awaitReady() throws IOException {
        ApiClient api =
                new ApiClient(URI.create("http://" + Loopback.HOST + ":" + port)).withPatience(Duration.ofSeconds(2));
        for (int tries = 0; tries < 150 && process.isAlive(); tries++) {
            try {
                if (api.get("/actuator/health/readiness").isSuccess()) {
                    return;
                }
            } catch (UncheckedIOException notYet) {
                // It is still starting.
            }
        }
        throw new AssertionError(service.name() + " did not start:\n" + Files.readString(log));
    }

    void kill() throws InterruptedException {
        if (process != null) {
            process.destroyForcibly().waitFor();
        }
    }

    long pid() {
        return process.pid();
    }

    private Optional<Path> executableJar() throws IOException {
        String module = service.equals(Services.FRONT_DOOR) ? "platform-api" : service.name() + "-service";
        Path target = Path.of(System.getProperty("stromvkg.root"), module, "target");
        if (System.getProperty("archives.skip") != null || !Files.isDirectory(target)) {
            return Optional.empty();
        }
        try (Stream<Path> files = Files.list(target)) {
            return files.filter(file -> file.toString().endsWith("-exec.jar")).findFirst();
        }
    }
}
