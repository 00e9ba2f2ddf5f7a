package stromvkg.formats.series;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import stromvkg.formats.table.Thousands;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;

/** Parses a block of whole rows for {@link PlainCsv}. This is the inner loop of settling a large case. */
final class PlainRows {
    private static final long[] TENS =
            LongStream.iterate(1, ten -> ten * 10).limit(Series.PLACES + 1L).toArray();
    private static final int MAX_WHOLE_DIGITS = 8;
    private static final int SHORTEST_STAMP = "2024-11-01T00:00Z".length();
    private static final int LONGEST_STAMP = "2024-11-01T00:00:00+01:00".length();
    private static final int NOT_PLAIN = -1;
    private static final int MORE_PLACES = -2;

    /**
     * How a file is written.
     *
     * @param german with semicolons and decimal commas
     * @param local with times such as 31.12.2024 17:00
     */
    record Form(boolean german, boolean local, String encoding) {}

    /** What the blocks of a file have seen of numbers that can be read in two ways. */
    static final class Doubts {
        volatile boolean gaveUp;
        private final Thousands[] marks;
        private final BitSet dotted = new BitSet();

        Doubts(int columns) {
            marks = Stream.generate(Thousands::new).limit(columns).toArray(Thousands[]::new);
        }

        synchronized void add(Doubts block) {
            IntStream.range(0, marks.length).forEach(column -> marks[column].add(block.marks[column]));
            dotted.or(block.dotted);
        }

        boolean areLeft() {
            return Arrays.stream(marks).anyMatch(Thousands::areLikely)
                    || dotted.stream().anyMatch(column -> !marks[column].isDecided());
        }

        boolean restOnConvention() {
            return Arrays.stream(marks).anyMatch(Thousands::hasDoubtful)
                    && Arrays.stream(marks).noneMatch(Thousands::isDecided);
        }
    }

    private final Form form;
    private final Doubts doubts;
    private final boolean secondTwoOClock;
    private int offset;
    private int nextChange;
    private byte[] bytes;
    private final int length;
    private final int columns;
    private final int places;
    private long[] cells = new long[0];
    private int rows;
    private int first;
    private int quarterHour;
    private int lastDay = -1;
    private int firstOfDay;

    private PlainRows(byte[] bytes, Form form, int columns, int places, boolean secondTwoOClock) {
        this.bytes = bytes;
        this.form = form;
        this.length = bytes.length;
        this.columns = columns;
        this.places = places;
        this.secondTwoOClock = secondTwoOClock;
        this.doubts = new Doubts(columns);
    }

    /** A piece for each column, or none if the rows are not plain. */
    static List<Piece> read(byte[] bytes, Form form, long[] billionthsPerUnit, Doubts doubts) {
        List<Piece> pieces = read(bytes, form, billionthsPerUnit, doubts, false);
        if (pieces.isEmpty() && form.local()) {
            // The block may begin in the second 02:00 of October.
            pieces = read(bytes, form, billionthsPerUnit, doubts, true);
        }
        if (pieces.isEmpty()) {
            doubts.gaveUp = true;
        }
        return pieces;
    }

    private static List<Piece> read(
            byte[] bytes, Form form, long[] billionthsPerUnit, Doubts doubts, boolean secondTwoOClock) {
        for (int places = 3; places <= Series.PLACES; places += 3) {
            long ten = TENS[places];
            if (Arrays.stream(billionthsPerUnit).anyMatch(unit -> unit % ten != 0 || unit > 4 * TENS[Series.PLACES])) {
                break;
            }
            PlainRows block = new PlainRows(bytes, form, billionthsPerUnit.length, places, secondTwoOClock);
            int end = block.parse();
            if (end >= 0) {
                doubts.add(block.doubts);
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
            at = form.local() ? localStamp(at) : stamp(at);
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
        Thousands[] marks = doubts.marks;
        int separator = form.german() ? ';' : ',';
        int mark = form.german() ? ',' : '.';
        int at = from;
        int c = text[at];
        for (int cell = firstCell, end = firstCell + columns; cell < end; cell++) {
            if (c != separator) {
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
            int digits = at - start;
            boolean mayGroup = digits <= 3 && text[start] != '0';
            for (; c == '.' && mark != '.'; digits += 3) {
                start = ++at;
                for (c = text[at]; c >= '0' && c <= '9'; c = text[++at]) {
                    value = value * 10 + (c - '0');
                }
                if (!mayGroup || at - start != 3) {
                    return NOT_PLAIN;
                }
                doubts.dotted.set(cell - firstCell);
            }
            if (digits > MAX_WHOLE_DIGITS) {
                return NOT_PLAIN;
            }
            int decimals = 0;
            if (c == mark) {
                start = ++at;
                for (c = text[at]; c >= '0' && c <= '9'; c = text[++at]) {
                    value = value * 10 + (c - '0');
                }
                decimals = at - start;
                if (decimals == 0 || decimals > places) {
                    return decimals == 0 ? NOT_PLAIN : MORE_PLACES;
                }
                if (decimals == 3 && digits <= 3 && mayGroup) {
                    marks[cell - firstCell].doubtful(value);
                } else {
                    marks[cell - firstCell].decimal();
                }
            } else {
                marks[cell - firstCell].whole(value);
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
        int stated =
                bytes[at] == '+' && at + 6 < bytes.length && bytes[at + 3] == ':' ? quarters(at + 1, 14) : NOT_PLAIN;
        quarterHour = firstOfDay + time - stated;
        return time < 0 || stated < 0 ? NOT_PLAIN : at + 6;
    }

    /** Reads a start such as 01.11.2024 00:00, in the offset that the row before leads to. */
    private int localStamp(int from) {
        if (from + SHORTEST_STAMP > bytes.length
                || bytes[from + 2] != '.'
                || bytes[from + 5] != '.'
                || bytes[from + 10] != ' '
                || bytes[from + 13] != ':'
                || twoDigits(from + 6) != 20
                || !day(twoDigits(from + 8), twoDigits(from + 3), twoDigits(from))) {
            return NOT_PLAIN;
        }
        int time = quarters(from + 11, 23);
        int onTheClock = firstOfDay + time;
        ZoneRules german = MarketTime.ZONE.getRules();
        if (rows == 0) {
            List<ZoneOffset> offsets = german.getValidOffsets(
                    LocalDateTime.ofEpochSecond((long) onTheClock * QuarterHour.SECONDS, 0, ZoneOffset.UTC));
            if (offsets.size() < (secondTwoOClock ? 2 : 1)) {
                return NOT_PLAIN;
            }
            first = onTheClock - offsets.get(secondTwoOClock ? 1 : 0).getTotalSeconds() / QuarterHour.SECONDS;
        }
        if (first + rows >= nextChange) {
            Instant now = new QuarterHour(first + rows).start();
            offset = german.getOffset(now).getTotalSeconds() / QuarterHour.SECONDS;
            nextChange = QuarterHour.containing(german.nextTransition(now).getInstant())
                    .index();
        }
        quarterHour = onTheClock - offset;
        int at = from + 16;
        boolean seconds = bytes[at] == ':' && at + 3 < bytes.length && bytes[at + 1] == '0' && bytes[at + 2] == '0';
        return time < 0 ? NOT_PLAIN : seconds ? at + 3 : at;
    }

    private boolean day(int from) {
        return twoDigits(from) == 20
                && bytes[from + 4] == '-'
                && bytes[from + 7] == '-'
                && day(twoDigits(from + 2), twoDigits(from + 5), twoDigits(from + 8));
    }

    private boolean day(int year, int month, int dayOfMonth) {
        int day = (year * 100 + month) * 100 + dayOfMonth;
        if ((year | month | dayOfMonth) < 0) {
            return false;
        } else if (day == lastDay) {
            return true;
        } else if (month < 1 || month > 12 || !YearMonth.of(2000 + year, month).isValidDay(dayOfMonth)) {
            return false;
        }
        lastDay = day;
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
