package stromvkg.launcher.play;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import stromvkg.embedded.PrivateFiles;
import stromvkg.formats.json.Json;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/** The steps that are finished. Kept in the data directory, it lets a play carry on after a crash. */
public final class Journal {
    private record Content(String script, List<String> done) {}

    private final @Nullable Path file;
    private final String script;
    private final Set<String> done = new LinkedHashSet<>();

    private Journal(@Nullable Path file, String script) {
        this.file = file;
        this.script = script;
    }

    public static Journal inMemory() {
        return new Journal(null, "");
    }

    /** The journal of a data directory, which takes one case: {@code script} is that case's fingerprint. */
    public static Journal in(Path dataDirectory, String script) throws IOException {
        Path file = dataDirectory.resolve("play.json");
        Journal journal = new Journal(file, script);
        if (Files.exists(file)) {
            Content content = Json.read(Files.readString(file), Content.class);
            if (!content.script().equals(script)) {
                throw Refusal.invalid(Finding.of(
                                "other-case", "This directory holds the play of another case, or the case has changed.")
                        .at(dataDirectory.toString())
                        .withRemedy("Choose another with --data."));
            }
            journal.done.addAll(content.done());
        }
        journal.save();
        return journal;
    }

    boolean isDone(String step) {
        return done.contains(step);
    }

    void markDone(String step) {
        done.add(step);
        save();
    }

    private void save() {
        if (file != null) {
            try {
                PrivateFiles.write(file, Json.pretty(new Content(script, List.copyOf(done))));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
