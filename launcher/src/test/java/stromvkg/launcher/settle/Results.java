package stromvkg.launcher.settle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import stromvkg.formats.json.Json;
import stromvkg.launcher.Main;
import tools.jackson.databind.JsonNode;

/** Runs a command and holds its JSON against a reference result. */
public final class Results {
    private static final List<String> KEYS = List.of("bid", "round", "month");

    /** What a command printed, and its exit status. */
    public record Output(int status, String out, String err) {
        public JsonNode json() {
            assertThat(status)
                    .as(err.substring(Math.max(0, err.length() - 1000)))
                    .isZero();
            return Json.tree(out);
        }
    }

    private Results() {}

    public static Output run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(args).map(Object::toString).toArray(String[]::new));
        return new Output(status, out.toString(), err.toString());
    }

    /** Skips the test where the reference cases are absent. */
    public static Path referenceCase(String name) {
        Path folder = Path.of(System.getProperty("stromvkg.shared", "absent"), "cases", name);
        assumeTrue(Files.isDirectory(folder), "the reference cases are not here");
        return folder;
    }

    /** The actual result may hold more; entries of a list are matched by their key, and numbers by value. */
    public static List<String> differences(JsonNode expected, JsonNode actual, String path) {
        List<String> found = new ArrayList<>();
        if (expected.isObject()) {
            expected.forEachEntry(
                    (name, value) -> found.addAll(differences(value, actual.path(name), path + "." + name)));
        } else if (expected.isArray()) {
            for (JsonNode entry : expected) {
                JsonNode key = keyOf(entry);
                JsonNode match = actual.valueStream()
                        .filter(other -> keyOf(other).equals(key))
                        .findFirst()
                        .orElse(Json.MAPPER.missingNode());
                found.addAll(differences(entry, match, path + "[" + key + "]"));
            }
        } else if (!same(expected, actual)) {
            found.add(path + ": expected " + expected + ", got " + actual);
        }
        return found;
    }

    private static JsonNode keyOf(JsonNode entry) {
        return KEYS.stream().filter(entry::has).map(entry::get).findFirst().orElse(entry);
    }

    private static boolean same(JsonNode expected, JsonNode actual) {
        if (expected.isNumber() && actual.isNumber()) {
            return expected.decimalValue().compareTo(actual.decimalValue()) == 0;
        }
        return expected.equals(actual) || (expected.isNull() && actual.isMissingNode());
    }
}
