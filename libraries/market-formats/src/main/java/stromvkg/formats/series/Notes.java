package stromvkg.formats.series;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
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

    private static final long MAX_VALUES = 20_000_000;

    final Faults faults = new Faults();
    private final String file;
    private final List<String> read = new ArrayList<>();
    private final List<String> gaps = new ArrayList<>();
    private final Set<String> assumed = new LinkedHashSet<>();
    private final Map<String, List<String>> skipped = new LinkedHashMap<>();
    private final Set<Finding> warnings = new LinkedHashSet<>();
    private String format = "";
    private long reserved;

    Notes(String file) {
        this.file = file;
    }

    /** Also reports what stood beside the file in its archive. */
    Notes(InputFile file) {
        this(file.name());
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
        assumed.add(sentence);
    }

    void skip(String what, String why) {
        skipped.computeIfAbsent(why, ignored -> new ArrayList<>()).add(what);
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
        List<String> passedOver = skipped.entrySet().stream()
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
