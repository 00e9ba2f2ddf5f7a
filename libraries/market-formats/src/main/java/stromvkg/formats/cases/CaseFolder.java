package stromvkg.formats.cases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Refusal;

/** The files of a case, found whatever their letter case; a table may be CSV or a workbook, plain or packed. */
public final class CaseFolder {
    private static final List<String> TABLE_ENDINGS = Stream.of(".csv", ".xlsx", ".xls", ".ods", ".tsv", ".txt", "")
            .flatMap(ending -> Stream.of(ending, ending + ".gz", ending + ".zip"))
            .filter(ending -> !ending.isEmpty())
            .toList();
    private static final Pattern NOT_DATA =
            Pattern.compile("(?i)[.~].*|.*~|thumbs\\.db|desktop\\.ini|__macosx|readme.*|.*\\.md");
    private static final int MAX_DEPTH = 5;

    private final Path root;
    private final List<Path> entries;

    public CaseFolder(Path path) {
        boolean isDescription = Files.isRegularFile(path) && nameOf(path).matches("case\\.ya?ml");
        root = isDescription ? Objects.requireNonNullElse(path.getParent(), Path.of(".")) : path;
        if (!Files.isDirectory(root)) {
            throw Faults.refusal(
                    "no-such-case",
                    path.toString(),
                    "There is no such folder.",
                    "Name a case's folder; \"stromvkg init DIR\" writes one.");
        }
        entries = list(root);
    }

    /** {@code case.yaml}. */
    public InputFile description() {
        return find("case", List.of(".yaml", ".yml")).orElseThrow(() -> absent("case.yaml"));
    }

    /** Whether the case is part of an audit bundle. */
    boolean isBundle() {
        return entries.stream().anyMatch(entry -> nameOf(entry).equals("bundle.json"));
    }

    /** The table of this name, such as {@code plants}. */
    public Optional<InputFile> table(String name) {
        return find(name, TABLE_ENDINGS);
    }

    public InputFile requiredTable(String name) {
        return table(name).orElseThrow(() -> absent(name + ".csv"));
    }

    /** The files in and below this folder, in the order of their names, without those that editors and systems leave. */
    public List<Path> files(String folder) {
        return entries.stream()
                .filter(entry -> nameOf(entry).equals(folder))
                .flatMap(entry -> below(entry, MAX_DEPTH))
                .toList();
    }

    private Optional<InputFile> find(String name, List<String> endings) {
        List<Path> found = entries.stream()
                .filter(entry ->
                        endings.stream().anyMatch(ending -> nameOf(entry).equals(name + ending)))
                .toList();
        if (found.size() > 1) {
            throw Faults.refusal(
                    "two-files",
                    found.get(0).toString(),
                    "The case also has " + found.get(1).getFileName() + ".",
                    "Remove one of them.");
        }
        return found.stream().findFirst().map(InputFile::of);
    }

    private Refusal absent(String name) {
        return Faults.refusal(
                "no-such-file",
                root.resolve(name).toString(),
                "The case lacks this file.",
                "Add it; \"stromvkg init DIR\" writes an example.");
    }

    private static Stream<Path> below(Path path, int depth) {
        if (!Files.isDirectory(path) || depth == 0) {
            return Stream.of(path);
        }
        return list(path).stream()
                .filter(entry -> !NOT_DATA.matcher(nameOf(entry)).matches())
                .flatMap(entry -> below(entry, depth - 1));
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> paths = Files.list(folder)) {
            return paths.sorted().toList();
        } catch (IOException e) {
            throw Faults.refusal(
                    "unreadable-file", folder.toString(), "The folder cannot be read.", "Check its permissions.");
        }
    }

    private static String nameOf(Path path) {
        return String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    }
}
