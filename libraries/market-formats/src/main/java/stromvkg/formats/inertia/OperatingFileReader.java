package stromvkg.formats.inertia;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.table.Fields;
import stromvkg.formats.table.Records;
import stromvkg.formats.table.Row;
import stromvkg.formats.table.Table;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.DecimalMark;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.formats.text.Numbers;
import stromvkg.formats.text.SpreadsheetText;
import stromvkg.formats.text.Stamp;
import stromvkg.formats.text.Stamps;
import stromvkg.formats.text.Text;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.inertia.InertiaUnitId;
import stromvkg.rules.inertia.OperatingPoint;

/** Reads the TSOs' format, also after a spreadsheet has saved it in its own way. */
final class OperatingFileReader {
    private static final int UNIT_WITHIN = 100;
    private static final BigDecimal MAX_PERCENT = BigDecimal.valueOf(100);

    private final Records records;
    private final Duration step;
    private final NavigableMap<Instant, OperatingPoint> rows = new TreeMap<>();
    private final Set<Stamps.Order> dateOrders = EnumSet.noneOf(Stamps.Order.class);
    private boolean lacksOffset;

    private OperatingFileReader(Records records, Duration step) {
        this.records = records;
        this.step = step;
    }

    static OperatingFile read(InputFile file, Duration step) {
        List<Table> sheets = Table.sheets(file);
        Faults faults = new Faults();
        Optional<InertiaUnitId> unit = faults.attempt(() -> unit(file, sheets));
        Optional<NavigableMap<Instant, OperatingPoint>> rows = faults.attempt(
                () -> new OperatingFileReader(Records.read(sheets, OperatingFile.COLUMNS), step).rows(file.name()));
        faults.refuseIfAny();
        return new OperatingFile(file.name(), unit.orElseThrow(), step, rows.orElseThrow());
    }

    private static InertiaUnitId unit(InputFile file, List<Table> sheets) {
        List<InertiaUnitId> units = sheets.stream()
                .flatMap(sheet -> sheet.rows().stream()
                        .limit(UNIT_WITHIN)
                        .filter(row -> Text.key(row.lead()).equals(Text.key(OperatingFile.UNIT)))
                        .map(row -> unit(sheet, row)))
                .toList();
        if (units.size() != 1) {
            throw Faults.refusal(
                    "no-unit",
                    file.name() + ", line 1",
                    units.isEmpty()
                            ? "The file does not name its technical unit."
                            : "The file names a technical unit several times.",
                    "Begin it with one line like " + OperatingFile.UNIT
                            + ";DE-12345678, and keep one unit and month to a file.");
        }
        return units.get(0);
    }

    private static InertiaUnitId unit(Table sheet, Row row) {
        String id = row.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .skip(1)
                .findFirst()
                .orElse("");
        try {
            return new InertiaUnitId(SpreadsheetText.unguard(id));
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid(BadValue.finding(e, sheet.place(row, 1)));
        }
    }

    private NavigableMap<Instant, OperatingPoint> rows(String name) {
        Faults faults = new Faults();
        records.map(faults, this::add);
        faults.refuseIfAny();
        if (rows.isEmpty()) {
            throw Faults.refusal(
                    "no-rows", name, "The file has a header but no values.", "Add a row for each time stamp.");
        }
        checkStamping(name);
        return rows;
    }

    private Instant add(Fields row) {
        Instant end = row.value(OperatingFile.STAMP, this::end, Instant.EPOCH);
        Integer synchronised = code(row, OperatingFile.SYNCHRONISED, 1, "Write 1 for synchronised, or 0.");
        OperatingPoint point = new OperatingPoint(
                number(row, OperatingFile.POWER),
                synchronised == null ? null : synchronised == 1,
                code(
                        row,
                        OperatingFile.MODE,
                        2,
                        "Write 0 for not stated, 1 for active power or 2 for condenser operation."),
                unavailability(row, OperatingFile.UNAVAILABLE_POSITIVE),
                unavailability(row, OperatingFile.UNAVAILABLE_NEGATIVE),
                stateOfCharge(row));
        OperatingPoint earlier = row.isValid() ? rows.putIfAbsent(end, point) : null;
        if (earlier != null && !earlier.equals(point)) {
            row.fault(
                    OperatingFile.STAMP,
                    "repeated-stamp",
                    end + " comes twice, with different values.",
                    "Keep one row, and give the stamps in UTC, where no hour repeats.");
        }
        return end;
    }

    private Instant end(String text) {
        Stamp stamp = Stamps.parse(text, this::dateOrder);
        lacksOffset |= stamp.offset() == null;
        Instant end = stamp.local().toInstant(Objects.requireNonNullElse(stamp.offset(), ZoneOffset.UTC));
        if (end.getEpochSecond() % step.toSeconds() != 0) {
            throw new BadValue(
                    "off-the-grid",
                    Faults.quote(text) + " is not the end of an interval of " + step.toMinutes() + " min.",
                    "Write it like 2026-12-31T23:15:00Z.");
        }
        return end;
    }

    private Optional<Stamps.Order> dateOrder() {
        if (dateOrders.isEmpty()) {
            records.column(OperatingFile.STAMP)
                    .forEach(text -> Stamps.orderShownBy(text).ifPresent(dateOrders::add));
        }
        return dateOrders.size() == 1 ? dateOrders.stream().findFirst() : Optional.empty();
    }

    /** Stamps at the start, or in German time, would shift every value in silence. Both show at the month's ends. */
    private void checkStamping(String name) {
        QuarterHour first = OperatingFile.endingAt(rows.firstKey());
        QuarterHour last = OperatingFile.endingAt(rows.lastKey());
        if (isStartOfMonth(rows.firstKey()) && isStartOfMonth(rows.lastKey().plus(step))) {
            throw Faults.refusal(
                    "stamped-at-start",
                    name,
                    "The stamps run from " + rows.firstKey() + " to " + rows.lastKey()
                            + ", so they name the start of each interval.",
                    "Stamp each row with its end: the first is "
                            + rows.firstKey().plus(step) + ".");
        }
        if (lacksOffset && !first.month().equals(last.month())) {
            throw Faults.refusal(
                    "ambiguous-time",
                    name,
                    "The stamps name no time zone, and taken as UTC they do not lie in one month of German time.",
                    "Write them in UTC, like 2026-12-31T23:15:00Z.");
        }
    }

    private static boolean isStartOfMonth(Instant instant) {
        return instant.equals(MarketTime.startOf(MarketTime.dayOf(instant).withDayOfMonth(1)));
    }

    private @Nullable BigDecimal number(Fields row, String column) {
        if (Numbers.isMissing(row.raw(column))) {
            return null;
        }
        BigDecimal value = row.raw(column).contains(".")
                ? withPoint(row, column)
                : row.value(column, text -> Numbers.parse(text, DecimalMark.COMMA), BigDecimal.ZERO);
        return value.stripTrailingZeros();
    }

    /** The format has decimal commas and three places, so 76.799 is taken only where the file shows decimal points. */
    private static BigDecimal withPoint(Fields row, String column) {
        BigDecimal value = row.decimal(column);
        BigDecimal asFraction = row.value(column, text -> Numbers.parse(text, DecimalMark.POINT), value);
        if (value.compareTo(asFraction) != 0) {
            row.fault(
                    column,
                    "ambiguous-number",
                    Faults.quote(row.raw(column)) + " has a point, though the file has decimal commas.",
                    "Write it with a decimal comma and without thousands separators.");
        }
        return value;
    }

    private @Nullable Integer code(Fields row, String column, int highest, String remedy) {
        BigDecimal value = number(row, column);
        if (value == null) {
            return null;
        }
        if (value.scale() > 0 || value.signum() < 0 || value.compareTo(BigDecimal.valueOf(highest)) > 0) {
            row.fault(column, "unknown-code", Faults.quote(row.raw(column)) + " is not known here.", remedy);
            return null;
        }
        return value.intValueExact();
    }

    private @Nullable BigDecimal unavailability(Fields row, String column) {
        BigDecimal value = number(row, column);
        if (value != null && value.signum() < 0) {
            row.fault(
                    column,
                    "out-of-range",
                    Faults.quote(row.raw(column)) + " is negative.",
                    "Give an unavailability without a sign, in either direction.");
        }
        return value;
    }

    private @Nullable BigDecimal stateOfCharge(Fields row) {
        BigDecimal value = number(row, OperatingFile.STATE_OF_CHARGE);
        if (value != null && (value.signum() < 0 || value.compareTo(MAX_PERCENT) > 0)) {
            row.fault(
                    OperatingFile.STATE_OF_CHARGE,
                    "out-of-range",
                    Faults.quote(row.raw(OperatingFile.STATE_OF_CHARGE)) + " is no share in per cent.",
                    "Give a value from 0 to 100.");
        }
        return value;
    }
}
