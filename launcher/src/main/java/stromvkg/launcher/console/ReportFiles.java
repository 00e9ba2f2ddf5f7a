package stromvkg.launcher.console;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import stromvkg.formats.report.Report;
import stromvkg.formats.text.Faults;

/** The options by which a command also writes its result to files. A command takes this as a {@code @Mixin}. */
public final class ReportFiles {
    @Option(names = "--xlsx", paramLabel = "FILE", description = "Also writes the result as a workbook.")
    private @Nullable Path xlsx;

    @Option(names = "--html", paramLabel = "FILE", description = "Also writes the result as one HTML file with charts.")
    private @Nullable Path html;

    /** Writes the files that were asked for, if any. */
    public void write(Terminal terminal, Supplier<Report> result) {
        if (xlsx == null && html == null) {
            return;
        }
        Report report = result.get();
        if (xlsx != null) {
            write(terminal, xlsx, report.toXlsx());
        }
        if (html != null) {
            write(terminal, html, report.toHtml().getBytes(StandardCharsets.UTF_8));
        }
    }

    private static void write(Terminal terminal, Path file, byte[] content) {
        try {
            Files.write(file, content);
        } catch (IOException e) {
            throw Faults.refusal(
                    "unwritable-file",
                    file.toString(),
                    "The file cannot be written.",
                    "Check that its folder exists, and that no program has it open.");
        }
        terminal.progress("Wrote " + file + ".");
    }
}
