package stromvkg.formats.series;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.series.Channel.Status;
import stromvkg.formats.series.RowGroups.Group;
import stromvkg.formats.text.Faults;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;

/** One column of values within one group of rows, while it is read: what the file says of it, and then its values. */
final class Track {
    final Heading heading;
    final Group group;
    /** What is said of this track alone. */
    final Evidence evidence;
    /** The cells that name its plant or location. */
    final List<String> subjects;

    Unit unit = Unit.MW;
    Measure measure = Measure.PROFILE;
    Direction direction = Direction.UNNAMED;
    String location = "";
    BigDecimal factor = BigDecimal.ONE;

    @Nullable
    Status status;
    /** The track of the same plant in the other direction. */
    @Nullable
    Track opposite;

    Series series = Series.EMPTY;
    Map<Status, List<Span>> statuses = Map.of();
    /** From the first row to the last. */
    Span span = Series.EMPTY.span();
    /** The quarter-hours of the span whose cell is left empty, and those whose cell says that the value is missing. */
    final BitSet blank = new BitSet();

    final BitSet missing = new BitSet();

    Track(Heading heading, Group group, Evidence evidence, List<String> subjects) {
        this.heading = heading;
        this.group = group;
        this.evidence = evidence;
        this.subjects = subjects;
    }

    /** The text by which the option column finds it. */
    String text() {
        return (String.join(" ", subjects) + " "
                        + String.join(" ", group.cells().values()) + " " + heading.text())
                .strip();
    }

    /** How messages call it. */
    String label() {
        String rows = (subjects.isEmpty() ? group.cells().values() : subjects)
                .stream()
                        .filter(cell -> Unit.find(cell).isEmpty())
                        .collect(Collectors.joining(" "))
                        .strip();
        return heading.label() + (rows.isEmpty() ? "" : " for " + Faults.quote(rows));
    }

    /** Tracks with the same one are of the same plant. */
    String owner() {
        return String.join(" ", subjects) + "|" + Names.subjectIn(heading.name());
    }

    boolean has(int sign) {
        for (int index = series.span().start().index();
                index < series.span().end().index();
                index++) {
            long value = series.billionths(index);
            if (value != Series.MISSING && Long.signum(value) == sign) {
                return true;
            }
        }
        return false;
    }

    void negate() {
        Series given = series;
        int first = given.span().start().index();
        series = Series.filled(given.span(), values -> {
            for (int i = 0; i < values.length; i++) {
                long value = given.billionths(first + i);
                values[i] = value == Series.MISSING ? value : -value;
            }
        });
    }
}
