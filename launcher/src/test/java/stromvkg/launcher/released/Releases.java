package stromvkg.launcher.released;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** The files that record what each release offered. {@code -Dstromvkg.freeze-api=VERSION} adds a release's. */
final class Releases {
    static final Path ROOT = Path.of(System.getProperty("stromvkg.root"));
    private static final Path FOLDER = ROOT.resolve("launcher/src/test/released-api");

    private Releases() {}

    static List<Path> files(String ending, Callable<byte[]> today) throws Exception {
        String version = System.getProperty("stromvkg.freeze-api");
        if (version != null) {
            Files.write(
                    Files.createDirectories(FOLDER).resolve(version + ending),
                    today.call(),
                    StandardOpenOption.CREATE_NEW);
        }
        return endingIn(ending);
    }

    private static List<Path> endingIn(String ending) throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }
}
