package stromvkg.launcher.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stromvkg.launcher.settle.Results;

/**
 * A bundle that release 0.1.0 exported from a generated market. A pool with a plant of 0.8 MW won, and one of its plants
 * made an indicative bid alone. Q had the same force majeure recognised twice, and R completed on 5 December.
 */
class ReleasedBundleTest {
    private static final Path ROOT = Path.of(System.getProperty("stromvkg.root"));

    @TempDir
    Path bundle;

    @BeforeEach
    void unpack() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(ROOT.resolve("launcher/src/test/released-bundles/0.1.0.zip"));
                Stream<Path> files = Files.walk(zip.getPath("/"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = bundle.resolve(file.toString().substring(1));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }

    @Test
    void correctedResultsAreNamedWithBothAmounts() {
        Results.Output verify = Results.run("verify", bundle);
        assertThat(verify.status()).as(verify.err()).isZero();
        assertThat(verify.out())
                .contains("Release 0.1.0 wrote the bundle", "late-completion-month: free")
                .contains("under 1 MW is not eligible", "the larger share holds", "only with that pool")
                .contains("the remuneration of Pool over its term: stated 13770000.00, corrected 0.00")
                // Half of 8.5 rMW × 0.25 h × 4 × (450 − 156.14).
                .contains("clawback of Q in 2031/32: stated 0.00, corrected 1248.91")
                .doesNotContain("of R in");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            meters/plants-1.csv | ,16,0.8,0,0    | ,14,0.8,0,0    | expected.json: year.
            plants.csv          | 0.8,0.8        | 0.9,0.9        | rounds[LZ1].bids[Pool]
            force-majeure.csv   | ,0.5           | ,0.6           | expected.json: year.
            indicative-bids.csv | IND,P1,5       | IND,P1,6       | indicative-bids.csv, bid IND
            case.yaml           | rounds:        | 'readings: {working-days: general}\\nrounds:' | other readings
            """)
    void anAlterationIsStillFound(String file, String from, String to, String named) throws IOException {
        Path altered = bundle.resolve(file);
        Files.writeString(altered, Files.readString(altered).replace(from, to.translateEscapes()));
        Files.delete(bundle.resolve(Checksums.FILE));
        Checksums.write(bundle);

        Results.Output verify = Results.run("verify", bundle);
        assertThat(verify.status()).isEqualTo(1);
        assertThat(verify.err()).contains(named);
        assertThat(verify.out()).doesNotContain("Corrected");
    }

    @Test
    void aNewBundleNamesThisRelease() throws IOException {
        assertThat(Files.readString(ROOT.resolve("pom.xml"))).contains("<version>" + Release.VERSION + "</version>");
    }
}
