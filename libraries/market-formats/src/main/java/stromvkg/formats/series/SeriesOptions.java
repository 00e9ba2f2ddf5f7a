package stromvkg.formats.series;

import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.text.Codes;
import stromvkg.formats.text.DecimalMark;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.Text;
import stromvkg.rules.common.Coded;

/**
 * What the user says about a file. An option settles only what the file leaves open.
 *
 * @param column the header, or a part of it, of the one series to read; or an MSCONS location
 * @param stamp whether a row's one time is its start or its end
 * @param consumptionPositive whether a positive value is drawn from the grid
 * @param zone of times that have no offset; otherwise German time
 */
public record SeriesOptions(
        @Nullable String column,
        @Nullable Unit unit,
        @Nullable Side stamp,
        boolean consumptionPositive,
        @Nullable DecimalMark decimalMark,
        @Nullable ZoneId zone) {

    public static final SeriesOptions NONE = new SeriesOptions(null, null, null, false, null, null);

    /** The end of its period at which a value is stamped. */
    public enum Side implements Coded {
        START,
        END
    }

    /** The usual options as a request or a command gives them; bad text is an {@link IllegalArgumentException}. */
    public static SeriesOptions of(
            @Nullable String column, @Nullable String unit, @Nullable String stamp, boolean consumptionPositive) {
        return new SeriesOptions(
                column,
                unit == null ? null : Unit.parse(unit),
                stamp == null ? null : Codes.parse(Side.class, stamp),
                consumptionPositive,
                null,
                null);
    }

    /** Of these named things, those that the column option chooses: by the whole name if any has it, else by a part. */
    <T> List<T> choose(List<T> all, Function<T, String> nameOf, Notes notes) {
        if (column == null) {
            return all;
        }
        String key = Text.key(column);
        List<T> same = all.stream()
                .filter(each ->
                        Text.key(Heading.of(0, nameOf.apply(each)).name()).equals(key))
                .toList();
        List<T> chosen = same.isEmpty()
                ? all.stream()
                        .filter(each -> Text.key(nameOf.apply(each)).contains(key))
                        .toList()
                : same;
        if (chosen.isEmpty()) {
            throw notes.refusal(
                    "no-such-column",
                    "No column or location is called " + Faults.quote(column) + ".",
                    "Choose one of: "
                            + all.stream()
                                    .limit(20)
                                    .map(nameOf)
                                    .map(Faults::quote)
                                    .collect(Collectors.joining(", ")) + ".");
        }
        return chosen;
    }
}
