package stromvkg.formats.series;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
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
 * series also by its own name. A name may list several locations. The files are read in parallel, and the values kept packed until a series is asked for.
 */
public final class SeriesFolder {
    private static final Pattern AROUND_THE_NAME =
            Pattern.compile("^.*(?:[/\\\\]|(?i:\\.zip): )|\\.[A-Za-z]{2,7}(?i:\\.gz)?$");
    private static final int MAX_QUARTER_HOURS = 50 * 366 * 96;

    private final Map<String, List<Packed>> parts = new HashMap<>();
    private final Map<String, List<String>> namesByLocation = new HashMap<>();
    private final Map<String, Set<String>> sources = new HashMap<>();
    private final Map<String, String> namesByKey = new HashMap<>();
    private final Set<String> names;
    private final List<Finding> warnings = new ArrayList<>();

    /** A reading whose values are kept apart from it, packed. */
    private record Packed(Reading head, List<Piece> pieces) {
        static Packed of(Reading reading) {
            return new Packed(reading.with(Series.EMPTY), List.of(Piece.of(reading.series())));
        }

        Reading unpack() {
            return head.with(Piece.join(pieces));
        }
    }

    private record Column(String name, List<String> labels, List<Packed> parts) {
        static Column of(Channel channel) {
            return new Column(
                    channel.name(),
                    channel.labels(),
                    channel.readings().stream().map(Packed::of).toList());
        }

        static Column plain(String name, List<Piece> pieces) {
            Channel empty = new Channel(name, Series.EMPTY);
            return new Column(
                    name, empty.labels(), List.of(new Packed(empty.readings().get(0), pieces)));
        }
    }

    /**
     * What one file gave, or why it gave nothing.
     *
     * @param onePlant whether its columns can be those of one plant, after which the file is named
     */
    private record Read(
            String name,
            List<Column> columns,
            boolean onePlant,
            List<String> withoutUnit,
            List<Finding> warnings,
            List<Finding> faults) {}

    private SeriesFolder(Set<String> names) {
        this.names = names;
        // A name is found in another letter case or spacing too, unless that would confuse two of them.
        names.forEach(name -> namesByKey.merge(loose(name), name, (one, other) -> ""));
        names.forEach(name -> Set.copyOf(Reading.listed(name))
                .forEach(location -> namesByLocation
                        .computeIfAbsent(location, ignored -> new ArrayList<>())
                        .add(name)));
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
        return parts.containsKey(name);
    }

    /** The series, unpacked anew. */
    public Optional<Series> of(String name) {
        return Optional.ofNullable(parts.get(name))
                .map(all -> areAlike(all)
                        ? Piece.join(pieces(all))
                        : Merge.of(unpacked(all)).series());
    }

    /** As {@link Series#largestMagnitude}, without unpacking a series that needs no merge. */
    public long largestMagnitude(String name) {
        List<Packed> all = parts.get(name);
        return all != null && areAlike(all)
                ? pieces(all).stream().mapToLong(Piece::largestMagnitude).max().orElse(0)
                : of(name).map(Series::largestMagnitude).orElse(0L);
    }

    public List<Finding> warnings() {
        return List.copyOf(warnings);
    }

    private static SeriesFolder read(
            List<Path> files, Set<String> names, Predicate<Unit> units, Function<InputFile, SeriesFile> reader) {
        SeriesFolder folder = new SeriesFolder(names);
        Faults faults = new Faults();
        for (Read file : files.parallelStream()
                .flatMap(path -> read(path, units, reader).stream())
                .toList()) {
            file.faults().forEach(faults::add);
            folder.add(file, faults);
        }
        new TreeMap<>(folder.sources).forEach((name, from) -> {
            if (from.size() > 1 || folder.parts.getOrDefault(name, List.of()).size() > 1) {
                folder.checkAgreement(name, from, faults);
            }
        });
        faults.refuseIfAny();
        return folder;
    }

    /** Each file of an archive counts as one of the folder. */
    private static List<Read> read(Path path, Predicate<Unit> units, Function<InputFile, SeriesFile> reader) {
        Optional<Map<String, List<Piece>>> plain = PlainCsv.read(path, units);
        if (plain.isPresent()) {
            List<Column> columns = new ArrayList<>();
            plain.get().forEach((name, pieces) -> columns.add(Column.plain(name, pieces)));
            return List.of(new Read(path.toString(), columns, columns.size() == 1, List.of(), List.of(), List.of()));
        }
        try {
            Notes budget = new Notes(path.toString());
            List<Read> members = new ArrayList<>();
            for (InputFile member : InputFile.of(path).unpacked()) {
                Read read = read(member, reader);
                read.columns().stream()
                        .flatMap(column -> pieces(column.parts()).stream())
                        .forEach(piece -> budget.reserve(piece.span().size()));
                members.add(read);
            }
            return members;
        } catch (Refusal refusal) {
            return List.of(new Read(path.toString(), List.of(), false, List.of(), List.of(), refusal.findings()));
        }
    }

    private static Read read(InputFile input, Function<InputFile, SeriesFile> reader) {
        try {
            SeriesFile file = reader.apply(input);
            boolean locations = file.channels().stream()
                    .flatMap(channel -> channel.readings().stream())
                    .noneMatch(reading -> reading.location().isEmpty() || reading.sent() == null);
            return new Read(
                    input.name(),
                    file.channels().stream().map(Column::of).toList(),
                    locations || file.single().isPresent(),
                    file.withoutUnit(),
                    file.report().warnings(),
                    List.of());
        } catch (Refusal refusal) {
            boolean empty = Set.of(ErrorReplies.NO_DATA, Mscons.NOT_METERED)
                    .contains(refusal.findings().get(0).code());
            return new Read(
                    input.name(),
                    List.of(),
                    false,
                    List.of(),
                    empty ? refusal.findings() : List.of(),
                    empty ? List.of() : refusal.findings());
        }
    }

    private void add(Read file, Faults faults) {
        String place = file.name();
        warnings.addAll(file.warnings());
        String owner = file.onePlant() ? find(AROUND_THE_NAME.matcher(place).replaceAll("")) : null;
        List<Column> unclaimed = new ArrayList<>();
        Set<String> claimants = new HashSet<>();
        for (Column column : file.columns()) {
            Set<String> found = owners(column);
            found.forEach(name -> add(name, column, place + " (" + Faults.quote(column.name()) + ")"));
            claimants.addAll(found);
            if (found.isEmpty()) {
                unclaimed.add(column);
            }
        }
        boolean used = !claimants.isEmpty();
        if (owner != null && !used) {
            unclaimed.forEach(column -> add(owner, column, place));
            used = true;
        } else if (used && file.onePlant() && !unclaimed.isEmpty()) {
            warnings.add(new Finding(
                    "unused-series",
                    "No plant has "
                            + Notes.some(unclaimed.stream()
                                    .map(Column::name)
                                    .map(Faults::quote)
                                    .toList()) + ", which the file holds too.",
                    null,
                    place,
                    "If a plant has several locations, list them in its meter_column with plus signs between them."));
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
                            + Notes.some(file.columns().stream()
                                    .map(Column::name)
                                    .map(Faults::quote)
                                    .toList()) + ".",
                    null,
                    place,
                    "Name the column or the file after the plant, or set meter_column."));
        }
    }

    private Set<String> owners(Column column) {
        Set<String> owners = new HashSet<>();
        for (String label : column.labels()) {
            owners.addAll(namesByLocation.getOrDefault(label, List.of()));
            Optional.ofNullable(find(label)).ifPresent(owners::add);
            if (!owners.isEmpty()) {
                break;
            }
        }
        return owners;
    }

    private void add(String name, Column column, String source) {
        parts.computeIfAbsent(name, ignored -> new ArrayList<>()).addAll(column.parts());
        sources.computeIfAbsent(name, ignored -> new LinkedHashSet<>()).add(source);
    }

    /** Whether only their values tell the readings apart, so that merging them is joining them. */
    private static boolean areAlike(List<Packed> all) {
        Reading first = all.get(0).head();
        return first.statuses().isEmpty()
                && all.stream().allMatch(each -> each.head().equals(first));
    }

    private static List<Piece> pieces(List<Packed> all) {
        return all.stream().flatMap(each -> each.pieces().stream()).toList();
    }

    private static List<Reading> unpacked(List<Packed> all) {
        return all.stream().map(Packed::unpack).toList();
    }

    private @Nullable String find(String header) {
        String name = names.contains(header) ? header : namesByKey.getOrDefault(loose(header), "");
        return name.isEmpty() ? null : name;
    }

    private void checkAgreement(String name, Set<String> from, Faults faults) {
        List<Packed> readings = parts.getOrDefault(name, List.of());
        if (!areAlike(readings)) {
            faults.attempt(() -> Merge.agreed(unpacked(readings), Notes.some(from)))
                    .filter(merge -> from.size() > 1)
                    .flatMap(merge -> merge.partialWarning(name, Notes.some(from)))
                    .ifPresent(warnings::add);
            return;
        }
        List<Piece> all = pieces(readings);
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
