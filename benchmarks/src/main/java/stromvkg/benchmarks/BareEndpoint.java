package stromvkg.benchmarks;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import stromvkg.embedded.Loopback;

/** A {@link BareEndpointProcess} on the baselines' database, which takes the tokens of a running platform. */
final class BareEndpoint implements AutoCloseable {
    private final int port = Loopback.freePort();
    private final BareDatabase database;
    private final Process process;

    BareEndpoint(Bench bench, BareDatabase database, URI platform) throws IOException, InterruptedException {
        this.database = database;
        Path output = bench.folder().resolve("endpoint.txt");
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-cp",
                System.getProperty("java.class.path"),
                BareEndpointProcess.class.getName(),
                "--server.address=" + Loopback.HOST,
                "--server.port=" + port,
                "--server.tomcat.max-keep-alive-requests=-1",
                "--spring.datasource.hikari.maximum-pool-size=20",
                "--stromvkg.tokens.issuer=" + platform,
                "--stromvkg.tokens.jwks-uri=" + platform + "/oauth2/jwks");
        builder.environment().putAll(database.springEnvironment());
        process = builder.redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        while (!Files.readString(output).contains(BareEndpointProcess.READY)) {
            if (process.waitFor(50, TimeUnit.MILLISECONDS)) {
                throw new IllegalStateException("The bare endpoint did not start: " + Files.readString(output));
            }
        }
    }

    URI address() {
        return URI.create("http://" + Loopback.HOST + ":" + port);
    }

    /** Bids per second, where the load sends this many and gives its seconds. */
    double rate(int bids, Callable<Double> load) throws Exception {
        database.execute("create table taken_bid (id bigint generated always as identity primary key,"
                + " bidder text not null, content text not null)");
        double seconds = load.call();
        database.requireRowsAndDrop("taken_bid", bids);
        return bids / seconds;
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
