package stromvkg.formats.series;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.table.Row;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;

/** Collects a file's faults and its {@link ImportReport} while it is read. */
final class Notes {
    private static final int NAMED = 5;
    private static final int MAX_NOTES = 100;

    static final long MAX_VALUES = 20_000_000;

    final Faults faults = new Faults();
    private final String file;
    private final List<String> read = new ArrayList<>();
    private final List<String> gaps = new ArrayList<>();
    private final Set<String> assumed = new LinkedHashSet<>();
    private final Map<String, Set<String>> skipped = new LinkedHashMap<>();
    private final Set<Finding> warnings = new LinkedHashSet<>();
    private final Set<String> taken = new HashSet<>();
    private String format = "";
    private long reserved;

    Notes(String file) {
        this.file = file;
    }

    /** Also reports what stood beside the file in its archive. */
    Notes(InputFile file) {
        this(file.name());
        skipBeside(file);
    }

    void skipBeside(InputFile file) {
        file.skipped().forEach(name -> skip(name, "in the archive, but no data file"));
    }

    /** The first few items, and how many more there are. */
    static String some(Collection<String> items) {
        return items.stream().limit(NAMED).collect(Collectors.joining(", "))
                + (items.size() > NAMED ? " and " + (items.size() - NAMED) + " more" : "");
    }

    static String describe(Span span) {
        return span.size() == 1
                ? span.start().local()
                : span.start().local() + " to " + span.end().local();
    }

    String file() {
        return file;
    }

    /** Counts quarter-hours before memory is taken for them: a gap takes as much as a value, but none of the file. */
    void reserve(long quarterHours) {
        reserved += quarterHours;
        if (reserved > MAX_VALUES) {
            throw Faults.tooLarge(file, "The file's series span more than " + MAX_VALUES + " quarter-hours in all.");
        }
    }

    void format(String name) {
        format = name;
    }

    void read(String sentence) {
        read.add(sentence);
    }

    /** Reports a series and its gaps. A gap within the rows' span counts even at the start or the end. */
    void read(String name, Series series, Span rows) {
        String label = name.isEmpty() ? "" : name + ": ";
        if (series.isEmpty()) {
            read.add(label + "no values");
            return;
        }
        int count = series.count();
        read.add(label + count + " quarter-hours, " + describe(series.span()));
        if (count < rows.size()) {
            String missing = label + (rows.size() - count) + " of " + rows.size() + " quarter-hours have no value: "
                    + some(series.gaps(rows).stream().map(Notes::describe).toList()) + ".";
            gaps.add(missing);
        }
    }

    void gaps(String sentence) {
        gaps.add(sentence);
    }

    void assume(String sentence) {
        if (assumed.size() < MAX_NOTES) {
            assumed.add(sentence);
        }
    }

    /** Reports what was taken from outside the headers. Its line is then not among the skipped ones. */
    void took(Evidence.Claim<?> claim) {
        Evidence.Source source = claim.source();
        if (source.origin() != Evidence.Source.Origin.HEADER) {
            taken.add(source.where());
            assume(source + " gives " + claim.topic().name() + " as " + claim.shown() + ".");
        }
    }

    /** Reports a line that is no data, and what it was used for. */
    void took(Row line, String use) {
        taken.add("line " + line.line());
        assume("Line " + line.line() + " " + use + ".");
    }

    void unitOverruled() {
        warn("option-overruled", file, "The file names its unit, so the option unit is not used.", null);
    }

    boolean hasWarned(String code) {
        return warnings.stream().anyMatch(warning -> warning.code().equals(code));
    }

    void skip(String what, String why) {
        skipped.computeIfAbsent(why, ignored -> new LinkedHashSet<>()).add(what);
    }

    void warn(String code, String place, String message, @Nullable String remedy) {
        if (warnings.size() < MAX_NOTES) {
            warnings.add(new Finding(code, message, null, place, remedy));
        }
    }

    Refusal refusal(String code, String message, String remedy) {
        return Faults.refusal(code, file, message, remedy);
    }

    /** The report, or a refusal if there was a fault. */
    ImportReport report() {
        faults.refuseIfAny();
        skipped.values().forEach(items -> items.removeAll(taken));
        List<String> passedOver = skipped.entrySet().stream()
                .filter(entry -> !entry.getValue().isEmpty())
                .limit(MAX_NOTES)
                .map(entry -> some(entry.getValue()) + ": " + entry.getKey())
                .toList();
        return new ImportReport(
                file,
                format,
                List.copyOf(read),
                List.copyOf(assumed),
                List.copyOf(gaps),
                passedOver,
                List.copyOf(warnings));
    }
}
