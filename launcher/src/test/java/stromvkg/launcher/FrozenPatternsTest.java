package stromvkg.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import stromvkg.rules.common.Coded;

/**
 * Patterns that have a better way, counted by file. A count may only fall; {@code -Dstromvkg.freeze=true} then lowers it
 * in the list.
 */
class FrozenPatternsTest {
    @SuppressWarnings("ImmutableEnumChecker")
    enum Frozen implements Coded {
        ENGLISH_SENTENCES("Use a Message.", ".*", "Finding\\.of\\(\\s*[^\\s()]+,|new Finding\\(|new Wording\\("),
        UNTYPED_READS("Use an interface of market-api.", "(platform-api|launcher)/.*", "(?<!\\.)\\bJsonNode\\b"),
        WRITES_IN_CONTROLLERS("Call a use case.", ".*Controller\\.java", "\\b(commands\\.send|log\\.record)\\("),
        PAGES_IN_MEMORY("Page with a ViewQuery.", ".*-service/.*", "\\bpaging\\.of\\(");

        final String remedy;
        final String files;
        final Pattern pattern;

        Frozen(String remedy, String files, String pattern) {
            this.remedy = remedy;
            this.files = files;
            this.pattern = Pattern.compile(pattern);
        }

        Map<String, Long> counts() throws IOException {
            Map<String, Long> counts = new TreeMap<>();
            for (Path source : Sources.all()) {
                String path = Sources.ROOT.relativize(source).toString().replace('\\', '/');
                long count = path.matches(files)
                        ? pattern.matcher(Files.readString(source)).results().count()
                        : 0;
                if (count > 0) {
                    counts.put(path.replaceFirst(".*/stromvkg/", ""), count);
                }
            }
            return counts;
        }
    }

    @ParameterizedTest
    @EnumSource
    void aCountCanOnlyFall(Frozen frozen) throws IOException {
        Path list = Sources.ROOT.resolve("launcher/src/test/frozen-patterns/" + frozen.code() + ".txt");
        Map<String, Long> counts = frozen.counts();
        List<String> lines = counts.entrySet().stream()
                .map(file -> file.getKey() + " " + file.getValue())
                .toList();
        if (Files.exists(list)) {
            Map<String, Long> allowed = Files.readAllLines(list).stream()
                    .map(line -> line.split(" ", -1))
                    .collect(Collectors.toMap(parts -> parts[0], parts -> Long.valueOf(parts[1])));
            assertThat(counts.keySet())
                    .as(frozen.remedy)
                    .noneMatch(file -> counts.get(file) > allowed.getOrDefault(file, 0L));
        }
        if (Boolean.getBoolean("stromvkg.freeze")) {
            Files.createDirectories(list.getParent());
            Files.write(list, lines);
        }
        assertThat(Files.readAllLines(list))
                .as("Lower the list with -Dstromvkg.freeze=true.")
                .isEqualTo(lines);
    }
}
