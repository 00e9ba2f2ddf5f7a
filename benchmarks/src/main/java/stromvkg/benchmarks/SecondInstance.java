package stromvkg.benchmarks;

import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.Properties;
import stromvkg.chassis.Service;
import stromvkg.embedded.Loopback;
import stromvkg.embedded.PrivateFiles;
import stromvkg.launcher.up.Platform;

/** A further instance of one of a platform's services, as a process of its own that can be killed. */
final class SecondInstance implements AutoCloseable {
    private final Process process;
    private final URI address;

    SecondInstance(Bench bench, Platform platform, Service service) throws IOException {
        int port = Loopback.freePort();
        address = URI.create("http://" + Loopback.HOST + ":" + port);
        Properties properties = new Properties();
        platform.wiring()
                .propertiesOf(service)
                .forEach((name, value) -> properties.setProperty(name, value.toString()));
        properties.setProperty("server.port", Integer.toString(port));
        StringWriter text = new StringWriter();
        properties.store(text, null);
        Path config = bench.folder().resolve("second.properties");
        PrivateFiles.write(config, text.toString());
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx1g",
                        "-cp",
                        System.getProperty("java.class.path"),
                        service.mainClass().getName(),
                        "--spring.config.additional-location=" + config.toUri())
                .redirectErrorStream(true)
                .redirectOutput(bench.folder().resolve("second.txt").toFile())
                .start();
    }

    URI address() {
        return address;
    }

    /** As by {@code kill -9}. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
