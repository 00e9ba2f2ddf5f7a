package stromvkg.launcher.audit;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stromvkg.rules.common.Sha256;

/** {@code SHA256SUMS}, which {@code sha256sum -c} reads too. */
final class Checksums {
    static final String FILE = "SHA256SUMS";

    private static final Pattern LINE = Pattern.compile("([0-9a-f]{64}) [ *](.+)");

    private Checksums() {}

    static void write(Path bundle) throws IOException {
        Files.write(
                bundle.resolve(FILE),
                actual(bundle).entrySet().stream()
                        .map(file -> file.getValue() + "  " + file.getKey())
                        .toList());
    }

    static void check(Path bundle) throws IOException {
        Map<String, String> actual = actual(bundle);
        for (String line : new String(Files.readAllBytes(bundle.resolve(FILE)), StandardCharsets.UTF_8)
                .lines()
                .toList()) {
            Matcher listed = LINE.matcher(line);
            if (!listed.matches()) {
                throw new Discrepancy(FILE, "a line is not a checksum and a file name");
            }
            String found = actual.remove(listed.group(2));
            if (!listed.group(1).equals(found)) {
                throw new Discrepancy(
                        listed.group(2), found == null ? "the file is missing" : "the file does not have its checksum");
            }
        }
        if (!actual.isEmpty()) {
            throw new Discrepancy(actual.keySet().iterator().next(), "the file is not listed in " + FILE);
        }
    }

    private static Map<String, String> actual(Path bundle) throws IOException {
        Map<String, String> sums = new TreeMap<>();
        Path root = bundle.toRealPath();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(path -> !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
                    .toList()) {
                String name = root.relativize(file).toString().replace('\\', '/');
                if (!Files.isRegularFile(file)) {
                    throw new Discrepancy(name, "this is not a plain file");
                }
                sums.put(name, Sha256.of(Files.readAllBytes(file)));
            }
        }
        sums.remove(FILE);
        return sums;
    }
}
