package stromvkg.formats.series;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.formats.text.Text;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;

/**
 * The series of a folder's files, by the name of a plant, unit or region. A column is found by its header; a file with one
 * series also by its own name. The files are read in parallel, and the values kept packed until a series is asked for.
 */
public final class SeriesFolder {
    private static final int MAX_QUARTER_HOURS = 50 * 366 * 96;

    private final Map<String, List<Piece>> pieces = new HashMap<>();
    private final Map<String, Set<String>> sources = new HashMap<>();
    private final Map<String, String> namesByKey = new HashMap<>();
    private final Set<String> names;
    private final List<Finding> warnings = new ArrayList<>();

    /** What one file gave, or why it gave nothing. */
    private record Read(
            Path path,
            Map<String, List<Piece>> columns,
            @Nullable List<Piece> single,
            List<String> withoutUnit,
            List<Finding> warnings,
            List<Finding> faults) {}

    private SeriesFolder(Set<String> names) {
        this.names = names;
        // A name is found in another letter case or spacing too, unless that would confuse two of them.
        names.forEach(name -> namesByKey.merge(loose(name), name, (one, other) -> ""));
    }

    /** Power in MW, feed-in positive. */
    public static SeriesFolder power(List<Path> files, Set<String> names) {
        return read(files, names, Unit::isMetered, file -> MeterReader.read(file, SeriesOptions.NONE));
    }

    /** Tariffs in €/MWh. */
    public static SeriesFolder tariffs(List<Path> files, Set<String> names) {
        return read(files, names, Unit::isPrice, TariffReader::gridFees);
    }

    public boolean has(String name) {
        return pieces.containsKey(name);
    }

    /** The series, unpacked anew. */
    public Optional<Series> of(String name) {
        return Optional.ofNullable(pieces.get(name)).map(Piece::join);
    }

    public List<Finding> warnings() {
        return List.copyOf(warnings);
    }

    private static SeriesFolder read(
            List<Path> files, Set<String> names, Predicate<Unit> units, Function<InputFile, SeriesFile> reader) {
        SeriesFolder folder = new SeriesFolder(names);
        Faults faults = new Faults();
        for (Read file :
                files.parallelStream().map(path -> read(path, units, reader)).toList()) {
            file.faults().forEach(faults::add);
            folder.add(file, faults);
        }
        new TreeMap<>(folder.sources).forEach((name, from) -> {
            if (from.size() > 1) {
                folder.checkAgreement(name, from, faults);
            }
        });
        faults.refuseIfAny();
        return folder;
    }

    private static Read read(Path path, Predicate<Unit> units, Function<InputFile, SeriesFile> reader) {
        Optional<Map<String, List<Piece>>> plain = PlainCsv.read(path, units);
        if (plain.isPresent()) {
            Map<String, List<Piece>> columns = plain.get();
            return new Read(
                    path,
                    columns,
                    columns.size() == 1 ? columns.values().iterator().next() : null,
                    List.of(),
                    List.of(),
                    List.of());
        }
        try {
            SeriesFile file = reader.apply(InputFile.of(path));
            Map<String, List<Piece>> columns = new LinkedHashMap<>();
            file.channels().forEach(channel -> columns.put(channel.name(), List.of(Piece.of(channel.series()))));
            List<Piece> single = file.single()
                    .map(channel -> columns.containsKey(channel.name())
                            ? columns.get(channel.name())
                            : List.of(Piece.of(channel.series())))
                    .orElse(null);
            return new Read(
                    path, columns, single, file.withoutUnit(), file.report().warnings(), List.of());
        } catch (Refusal refusal) {
            boolean empty = refusal.findings().get(0).code().equals(ErrorReplies.NO_DATA);
            return new Read(
                    path,
                    Map.of(),
                    null,
                    List.of(),
                    empty ? refusal.findings() : List.of(),
                    empty ? List.of() : refusal.findings());
        }
    }

    private void add(Read file, Faults faults) {
        String place = file.path().toString();
        warnings.addAll(file.warnings());
        boolean used = false;
        for (Map.Entry<String, List<Piece>> column : file.columns().entrySet()) {
            used |= add(column.getKey(), column.getValue(), place + " (" + Faults.quote(column.getKey()) + ")");
        }
        if (!used && file.single() != null) {
            used = add(
                    file.path().getFileName().toString().replaceFirst("\\.[A-Za-z]{2,7}$", ""), file.single(), place);
        }
        for (String column : file.withoutUnit()) {
            if (find(column) != null) {
                faults.add(
                        "no-unit",
                        place,
                        "The column " + Faults.quote(column) + " names no unit.",
                        "Add the unit in brackets to its header.");
            }
        }
        if (!used && !file.columns().isEmpty()) {
            warnings.add(new Finding(
                    "unused-file",
                    "The file is not used: neither its name nor a column's is that of a plant. It has "
                            + Notes.some(file.columns().keySet().stream()
                                    .map(Faults::quote)
                                    .toList()) + ".",
                    null,
                    place,
                    "Name the column or the file after the plant, or set meter_column."));
        }
    }

    private boolean add(String header, List<Piece> more, String source) {
        String name = find(header);
        if (name != null) {
            pieces.computeIfAbsent(name, ignored -> new ArrayList<>()).addAll(more);
            sources.computeIfAbsent(name, ignored -> new LinkedHashSet<>()).add(source);
        }
        return name != null;
    }

    private @Nullable String find(String header) {
        String name = names.contains(header) ? header : namesByKey.getOrDefault(loose(header), "");
        return name.isEmpty() ? null : name;
    }

    private void checkAgreement(String name, Set<String> from, Faults faults) {
        List<Piece> all = pieces.getOrDefault(name, List.of());
        List<Span> spans = all.stream()
                .map(Piece::span)
                .filter(span -> span.size() > 0)
                .sorted(Comparator.comparing(Span::start))
                .toList();
        try {
            if (Values.covering(spans.stream()).size() > MAX_QUARTER_HOURS) {
                throw new IllegalArgumentException("a series covers at most 50 years");
            }
            if (IntStream.range(1, spans.size())
                    .anyMatch(
                            i -> spans.get(i).start().compareTo(spans.get(i - 1).end()) < 0)) {
                Piece.join(all);
            }
        } catch (IllegalArgumentException e) {
            faults.add(BadValue.finding(e, Notes.some(from)));
        }
    }

    private static String loose(String name) {
        return Text.clean(name).toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
