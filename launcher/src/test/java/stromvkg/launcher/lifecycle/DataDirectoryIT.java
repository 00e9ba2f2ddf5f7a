package stromvkg.launcher.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static stromvkg.launcher.settle.Results.run;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.Arrays;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stromvkg.embedded.EmbeddedDatabase;
import stromvkg.embedded.Loopback;
import stromvkg.formats.cases.CaseReader;
import stromvkg.launcher.play.MarketScript;
import stromvkg.launcher.play.Stage;
import stromvkg.launcher.settle.Results;
import stromvkg.launcher.up.DataDirectory;
import stromvkg.launcher.up.Services;
import stromvkg.launcher.up.Wiring;
import stromvkg.rules.common.Sha256;
import tools.jackson.databind.JsonNode;

/** The life of one data directory: played with a crash, backed up, restored, served, exported and verified. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DataDirectoryIT {
    @TempDir
    static Path scratch;

    static Path at(String name) {
        return scratch.resolve(name);
    }

    static JsonNode settled() {
        return run("settle", at("case"), "--json").json();
    }

    @Test
    @Order(1)
    void aPlayCarriesOnAfterKill9() throws Exception {
        assertThat(run("init", at("case")).status()).isZero();
        try (Stromvkg first = new Stromvkg(scratch, "play", at("case"), "--data", at("played"))) {
            first.awaitOutput("bid in round KA1");
            Thread.sleep(300);
            first.kill();
        }

        Results.Output second = run("play", at("case"), "--json", "--data", at("played"));

        assertThat(Results.differences(settled(), second.json(), "$")).isEmpty();
        assertThat(second.err()).doesNotContain("bid in round LZ1");
    }

    @Test
    @Order(2)
    void aSimulationNeverOpensAsLive() {
        Results.Output refused = run("up", "--data", at("played"));

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("cannot be opened as a live market");
    }

    @Test
    @Order(3)
    void aRestoredAndRebuiltBackupServesTheSameMarketAndStopsCleanly() throws Exception {
        assertThat(run("backup", "--data", at("played"), at("backup.zip")).status())
                .isZero();
        assertThat(run("restore", at("backup.zip"), "--data", at("restored")).status())
                .isZero();
        loseTheAuctionsViews(at("restored"));
        assertThat(run("rebuild", "--data", at("restored"), "auction").out()).contains("auction: rebuilt from");
        int port = Loopback.freePort();

        try (Stromvkg up = new Stromvkg(scratch, "up", "--simulated", "--port", port, "--data", at("restored"))) {
            up.awaitOutput("stromvkg is up");
            Stage stage = new Stage(URI.create("http://127.0.0.1:" + port));

            assertThat(stage.anonymous()
                            .get("/actuator/health")
                            .json()
                            .get("status")
                            .asString())
                    .isEqualTo("UP");
            assertThat(Results.differences(
                            settled(),
                            new MarketScript(CaseReader.read(at("case")))
                                    .report(stage)
                                    .json(),
                            "$"))
                    .isEmpty();
            assertThat(run("up", "--port", port, "--data", at("other")).err())
                    .containsOnlyOnce("\n")
                    .contains("Port " + port + " is in use");
            assertThat(run("up", "--simulated", "--data", at("restored")).err())
                    .containsOnlyOnce("\n")
                    .contains("in use by another");
        }

        assertThat(at("restored/postgres/postmaster.pid")).doesNotExist();
        assertThat(Files.getPosixFilePermissions(at("restored/secrets/auction")).toString())
                .doesNotContain("GROUP", "OTHERS");
    }

    static void loseTheAuctionsViews(Path folder) throws Exception {
        try (DataDirectory data = DataDirectory.openExisting(folder)) {
            Wiring wiring = new Wiring(data, Loopback.freePort());
            try (EmbeddedDatabase unused = wiring.startDatabase();
                    Connection connection = wiring.connect(Services.named("auction"));
                    Statement statement = connection.createStatement()) {
                assertThat(statement.executeUpdate("delete from view_round")).isPositive();
            }
        }
    }

    @Test
    @Order(4)
    void aDamagedBackupRestoresNothing() throws IOException {
        byte[] archive = Files.readAllBytes(at("backup.zip"));
        Files.write(at("cut.zip"), Arrays.copyOf(archive, archive.length / 2));

        assertThat(run("restore", at("cut.zip"), "--data", at("nothing")).status())
                .isEqualTo(2);
        assertThat(at("nothing")).doesNotExist();
    }

    @Test
    @Order(5)
    void theBundleIsACaseThatVerifies() {
        Results.Output export = run("export", "--data", at("restored"), at("bundle"));
        Results.Output verify = run("verify", at("bundle"));

        assertThat(export.status()).as(export.err()).isZero();
        assertThat(verify.status()).as(verify.err()).isZero();
        assertThat(verify.out()).contains("2 rounds clear", "The year 2031/32 settles");
        assertThat(Results.differences(
                        settled().get("year"),
                        run("settle", at("bundle"), "--json").json().get("year"),
                        "$"))
                .isEmpty();
    }

    @ParameterizedTest
    @Order(6)
    @CsvSource(delimiter = '|', textBlock = """
            bids.csv             | 165000     | 165001     | false | bids.csv: the file does not have its checksum
            bids.csv             | 165000     | 165001     | true  | bids[South].price is 165000.00, not 165001.00
            events/auction.jsonl | Gas-North  | Gas-Nordic | true  | events/auction.jsonl, line
            gas.csv              | ,32        | ,22        | true  | expected.json: year.
            """)
    void verifyNamesWhatWasAltered(String file, String from, String to, boolean newChecksums, String named)
            throws IOException {
        Path altered = at("bundle").resolve(file);
        Path sums = at("bundle/SHA256SUMS");
        String original = Files.readString(altered);
        String originalSums = Files.readString(sums);
        Files.writeString(altered, original.replace(from, to));
        if (newChecksums) {
            Files.writeString(sums, originalSums.replace(Sha256.of(original), Sha256.of(original.replace(from, to))));
        }
        Results.Output verify = run("verify", at("bundle"));
        Files.writeString(altered, original);
        Files.writeString(sums, originalSums);

        assertThat(verify.status()).isEqualTo(1);
        assertThat(verify.err()).contains(named);
    }
}
