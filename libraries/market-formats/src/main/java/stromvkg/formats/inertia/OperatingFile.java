package stromvkg.formats.inertia;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.text.InputFile;
import stromvkg.formats.text.SpreadsheetText;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Span;
import stromvkg.rules.inertia.InertiaRulebook;
import stromvkg.rules.inertia.InertiaUnitId;
import stromvkg.rules.inertia.OperatingPoint;

/**
 * A unit's values in the TSOs' format, by quarter-hour or by minute.
 *
 * @param name what messages call the file
 * @param rows by the instant at which each interval ends
 */
public record OperatingFile(
        String name, InertiaUnitId unit, Duration step, NavigableMap<Instant, OperatingPoint> rows) {
    public static final Duration QUARTER_HOURLY = Duration.ofSeconds(QuarterHour.SECONDS);
    public static final Duration BY_MINUTE = Duration.ofMinutes(1);

    static final String UNIT = "TECHNISCHE_EINHEIT";
    static final String STAMP = "ZEITSTEMPEL";
    static final String POWER = "P_IST_MW";
    static final String SYNCHRONISED = "SYNCHRONISIERUNGSSTATUS";
    static final String MODE = "BETRIEBSART";
    static final String UNAVAILABLE_POSITIVE = "NICHTVERFUEGBARKEIT_POS_MW";
    static final String UNAVAILABLE_NEGATIVE = "NICHTVERFUEGBARKEIT_NEG_MW";
    static final String STATE_OF_CHARGE = "SOC_PROZENT";
    static final List<String> COLUMNS =
            List.of(STAMP, POWER, SYNCHRONISED, MODE, UNAVAILABLE_POSITIVE, UNAVAILABLE_NEGATIVE);

    /** Reads a file, or refuses it with all its faults. It need not be complete. */
    public static OperatingFile read(InputFile file, Duration step) {
        return OperatingFileReader.read(file, step);
    }

    /** A complete file, whose values are asked for by the end of each interval. */
    public static OperatingFile of(
            String name, InertiaUnitId unit, Span span, Duration step, Function<Instant, OperatingPoint> values) {
        NavigableMap<Instant, OperatingPoint> rows = new TreeMap<>();
        ends(span, step).forEach(end -> rows.put(end, values.apply(end)));
        return new OperatingFile(name, unit, step, rows);
    }

    /** A month's complete file under its conventional name. */
    public static OperatingFile ofMonth(
            InertiaUnitId unit, YearMonth month, Function<QuarterHour, OperatingPoint> values) {
        return of(
                new MonthlyFileName(month, unit, 1).toString(),
                unit,
                Span.ofMonth(month),
                QUARTER_HOURLY,
                end -> values.apply(endingAt(end)));
    }

    /** The rows of a quarter-hourly file. */
    public Map<QuarterHour, OperatingPoint> byQuarterHour() {
        Map<QuarterHour, OperatingPoint> points = new LinkedHashMap<>();
        rows.forEach((end, point) -> points.put(endingAt(end), point));
        return points;
    }

    /** The time stamps that are missing in {@code required}, and those that lie outside {@code allowed}. */
    public List<Finding> incompleteness(Span required, Span allowed) {
        List<Finding> faults = new ArrayList<>();
        List<Instant> outside = rows.keySet().stream()
                .filter(end -> !allowed.contains(endingAt(end)))
                .toList();
        if (!outside.isEmpty()) {
            faults.add(fault("stamps-outside", outside, "outside the period", allowed));
        }
        List<Instant> missing =
                ends(required, step).filter(end -> !rows.containsKey(end)).toList();
        if (!missing.isEmpty()) {
            faults.add(fault("stamps-missing", missing, "missing", required));
        }
        return faults;
    }

    /** Exactly as the TSOs' template has it: semicolons, decimal commas, CR LF. */
    public byte[] toCsv() {
        boolean withCharge = step.equals(BY_MINUTE);
        StringWriter out = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().fieldSeparator(';').build(out)) {
            csv.writeRecord(UNIT, SpreadsheetText.guard(unit.value()));
            csv.writeRecord(
                    withCharge
                            ? Stream.concat(COLUMNS.stream(), Stream.of(STATE_OF_CHARGE))
                                    .toList()
                            : COLUMNS);
            rows.forEach((end, point) ->
                    csv.writeRecord(cells(end, point).subList(0, COLUMNS.size() + (withCharge ? 1 : 0))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** The quarter-hour of the interval that ends at this instant. */
    static QuarterHour endingAt(Instant end) {
        return QuarterHour.containing(end.minusSeconds(1));
    }

    private static Stream<Instant> ends(Span span, Duration step) {
        Instant last = span.end().start();
        return Stream.iterate(span.start().start().plus(step), end -> !end.isAfter(last), end -> end.plus(step));
    }

    private Finding fault(String code, List<Instant> stamps, String state, Span span) {
        String message = stamps.size() == 1
                ? "The time stamp " + stamps.get(0) + " is " + state + "."
                : "%d time stamps are %s, the first %s and the last %s."
                        .formatted(stamps.size(), state, stamps.get(0), stamps.get(stamps.size() - 1));
        return Finding.of(code, message)
                .under(InertiaRulebook.section("file-format"))
                .at(name)
                .withRemedy("Give a row for each stamp from %s to %s, with empty cells where there is no value."
                        .formatted(span.start().start().plus(step), span.end().start()));
    }

    private static List<String> cells(Instant end, OperatingPoint point) {
        return List.of(
                end.toString(),
                cell(point.actualMw()),
                point.synchronised() == null ? "" : point.synchronised() ? "1" : "0",
                Objects.toString(point.mode(), ""),
                cell(point.unavailablePositiveMw()),
                cell(point.unavailableNegativeMw()),
                cell(point.stateOfCharge()));
    }

    private static String cell(@Nullable BigDecimal value) {
        return value == null ? "" : Decimals.plain(value).replace('.', ',');
    }
}
