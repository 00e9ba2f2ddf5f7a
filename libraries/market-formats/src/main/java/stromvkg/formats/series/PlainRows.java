package stromvkg.formats.series;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;

/** Parses a block of whole rows for {@link PlainCsv}. This is the inner loop of settling a large case. */
final class PlainRows {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long[] TENS =
            LongStream.iterate(1, ten -> ten * 10).limit(Series.PLACES + 1L).toArray();
    private static final int MAX_WHOLE_DIGITS = 8;
    private static final int SHORTEST_STAMP = "2024-11-01T00:00Z".length();
    private static final int LONGEST_STAMP = "2024-11-01T00:00:00+01:00".length();
    private static final int NOT_PLAIN = -1;
    private static final int MORE_PLACES = -2;

    private byte[] bytes;
    private final int length;
    private final int columns;
    private final int places;
    private long[] cells = new long[0];
    private int rows;
    private int first;
    private int quarterHour;
    private long lastYearAndMonth;
    private int lastDayOfMonth = -1;
    private int firstOfDay;

    private PlainRows(byte[] bytes, int columns, int places) {
        this.bytes = bytes;
        this.length = bytes.length;
        this.columns = columns;
        this.places = places;
    }

    /** A piece for each column, or none if the rows are not plain. */
    static List<Piece> read(byte[] bytes, long[] billionthsPerUnit) {
        for (int places = 3; places <= Series.PLACES; places += 3) {
            long ten = TENS[places];
            if (Arrays.stream(billionthsPerUnit).anyMatch(unit -> unit % ten != 0 || unit > 4 * TENS[Series.PLACES])) {
                break;
            }
            PlainRows block = new PlainRows(bytes, billionthsPerUnit.length, places);
            int end = block.parse();
            if (end >= 0) {
                return IntStream.range(0, block.columns)
                        .mapToObj(column -> Piece.of(
                                block.first,
                                billionthsPerUnit[column] / ten,
                                block.cells,
                                column,
                                block.columns,
                                block.rows))
                        .toList();
            } else if (end == NOT_PLAIN) {
                break;
            }
        }
        return List.of();
    }

    private int parse() {
        // A closing line break ends every scan, so the loops need no other bound.
        if (bytes[length - 1] != '\n') {
            bytes = Arrays.copyOf(bytes, length + 1);
            bytes[length] = '\n';
        }
        int at = 0;
        while (at < length) {
            int start = at;
            at = stamp(at);
            if (at < 0 || (rows > 0 && quarterHour != first + rows)) {
                return NOT_PLAIN;
            }
            if (cells.length < (rows + 1) * columns) {
                int expected = rows == 0 ? 1 : (int) ((long) rows * length / start * 9 / 8);
                cells = Arrays.copyOf(cells, Math.max(Math.min(expected, rows * 512 + 1), rows + 16) * columns);
            }
            first = quarterHour - rows;
            at = values(at, rows++ * columns);
            if (at < 0) {
                return at;
            }
        }
        return at;
    }

    private int values(int from, int firstCell) {
        byte[] text = bytes;
        long[] into = cells;
        int at = from;
        int c = text[at];
        for (int cell = firstCell, end = firstCell + columns; cell < end; cell++) {
            if (c != ',') {
                return NOT_PLAIN;
            }
            c = text[++at];
            boolean negative = c == '-';
            if (negative) {
                c = text[++at];
            }
            int start = at;
            long value = 0;
            for (; c >= '0' && c <= '9'; c = text[++at]) {
                value = value * 10 + (c - '0');
            }
            if (at == start) {
                into[cell] = Series.MISSING;
                continue;
            }
            if (at - start > MAX_WHOLE_DIGITS) {
                return NOT_PLAIN;
            }
            int decimals = 0;
            if (c == '.') {
                start = ++at;
                for (c = text[at]; c >= '0' && c <= '9'; c = text[++at]) {
                    value = value * 10 + (c - '0');
                }
                decimals = at - start;
                if (decimals == 0 || decimals > places) {
                    return decimals == 0 ? NOT_PLAIN : MORE_PLACES;
                }
            }
            into[cell] = (negative ? -value : value) * TENS[places - decimals];
        }
        if (c == '\r') {
            c = text[++at];
        }
        return c == '\n' ? at + 1 : NOT_PLAIN;
    }

    /** Reads a start such as 2024-11-01T00:00+01:00 or 2024-10-31T23:00:00Z, and returns the position after it. */
    private int stamp(int from) {
        if (from + SHORTEST_STAMP >= bytes.length || bytes[from + 10] != 'T' || bytes[from + 13] != ':' || !day(from)) {
            return NOT_PLAIN;
        }
        int time = quarters(from + 11, 23);
        int at = from + 16;
        boolean roomy = from + LONGEST_STAMP < bytes.length;
        if (bytes[at] == ':' && (roomy || at + 4 < bytes.length) && bytes[at + 1] == '0' && bytes[at + 2] == '0') {
            at += 3;
        }
        if (bytes[at] == 'Z') {
            quarterHour = firstOfDay + time;
            return time < 0 ? NOT_PLAIN : at + 1;
        }
        int offset =
                bytes[at] == '+' && at + 6 < bytes.length && bytes[at + 3] == ':' ? quarters(at + 1, 14) : NOT_PLAIN;
        quarterHour = firstOfDay + time - offset;
        return time < 0 || offset < 0 ? NOT_PLAIN : at + 6;
    }

    private boolean day(int from) {
        long yearAndMonth = (long) LONGS.get(bytes, from);
        int dayOfMonth = twoDigits(from + 8);
        if (yearAndMonth == lastYearAndMonth && dayOfMonth == lastDayOfMonth) {
            return dayOfMonth >= 0;
        }
        int century = twoDigits(from);
        int year = twoDigits(from + 2);
        int month = twoDigits(from + 5);
        if (century != 20
                || year < 0
                || month < 1
                || month > 12
                || bytes[from + 4] != '-'
                || bytes[from + 7] != '-'
                || !YearMonth.of(2000 + year, month).isValidDay(dayOfMonth)) {
            return false;
        }
        lastYearAndMonth = yearAndMonth;
        lastDayOfMonth = dayOfMonth;
        firstOfDay = (int) LocalDate.of(2000 + year, month, dayOfMonth).toEpochDay() * 24 * QuarterHour.PER_HOUR;
        return true;
    }

    /** HH:MM as a number of quarter-hours. */
    private int quarters(int at, int lastHour) {
        int hour = twoDigits(at);
        int quarter = switch (twoDigits(at + 3)) {
            case 0 -> 0;
            case 15 -> 1;
            case 30 -> 2;
            case 45 -> 3;
            default -> NOT_PLAIN;
        };
        return hour < 0 || hour > lastHour || quarter < 0 ? NOT_PLAIN : hour * QuarterHour.PER_HOUR + quarter;
    }

    private int twoDigits(int at) {
        int tens = bytes[at] - '0';
        int ones = bytes[at + 1] - '0';
        return (tens | ones | (9 - tens) | (9 - ones)) < 0 ? NOT_PLAIN : tens * 10 + ones;
    }
}
