package stromvkg.formats.series;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import stromvkg.formats.series.PlainRows.Doubts;
import stromvkg.formats.series.PlainRows.Form;
import stromvkg.formats.table.Notation;
import stromvkg.formats.table.Table;
import stromvkg.formats.text.InputFile;
import stromvkg.formats.text.SpreadsheetText;
import stromvkg.formats.text.Text;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;

/**
 * The fast way through the form that machines write: {@code start,P1 [kW],P2 [kW]}, then every quarter-hour in order with an
 * ISO offset and plain numbers; or the same as a German spreadsheet saves it, with semicolons, decimal commas and perhaps
 * German times. It reads bytes, in blocks and in parallel. At anything else it gives up, also at a header that says more
 * than a name and a unit and at values that call for a closer look. The general reader, which gives the same result for
 * these forms, then takes the file and names any fault.
 */
final class PlainCsv {
    private static final int LEAST_BLOCK = 1 << 18;
    private static final int BLOCK_PER_COLUMN = 1 << 10;
    private static final int MAX_LINE = 1 << 19;
    private static final Pattern COLUMN = Pattern.compile("[^\\p{Cc}\";|\\[\\]\uFFFD]+ \\[[A-Za-z/]+]");

    private static final Pattern START = Pattern.compile("(?i)start|beginn|(datum |zeit )?von");
    /** The names of a large case, which need no search for words. */
    private static final Pattern NUMBERED = Pattern.compile("[A-Z]{1,2}\\d{1,8}");

    /** Random access to a file's bytes. */
    private interface Source {
        void read(long position, byte[] into) throws IOException;
    }

    /** What a file of the plain form holds. */
    private record Content(Map<String, List<Piece>> columns, Form form, boolean commaAssumed) {}

    private PlainCsv() {}

    static Optional<SeriesFile> read(InputFile file, Predicate<Unit> wanted) {
        Source source = (position, into) -> System.arraycopy(file.bytes(), (int) position, into, 0, into.length);
        return read(source, file.bytes().length, wanted).flatMap(content -> {
            Map<String, List<Piece>> columns = content.columns();
            if (columns.size() == 1 && Signs.isNamedConsumption(file.name())) {
                return Optional.empty();
            }
            Notes notes = new Notes(file);
            notes.format("load profile (CSV, " + content.form().encoding() + ", "
                    + (content.form().german() ? "semicolons)" : "commas)"));
            if (content.form().local()) {
                notes.assume(TimeAxis.inZone(MarketTime.ZONE));
            }
            if (content.commaAssumed()) {
                notes.assume(Notation.COMMA_ASSUMED);
            }
            columns.values()
                    .forEach(pieces ->
                            pieces.forEach(piece -> notes.reserve(piece.span().size())));
            List<Channel> channels = new ArrayList<>();
            columns.forEach((name, pieces) -> {
                channels.add(new Channel(name, Piece.join(pieces)));
                notes.read(
                        name,
                        channels.get(channels.size() - 1).series(),
                        Values.covering(pieces.stream().map(Piece::span)));
            });
            notes.assume(ColumnTables.POSITIVE_IS_FEED_IN);
            return channels.stream().allMatch(channel -> channel.series().isEmpty())
                    ? Optional.empty()
                    : Optional.of(new SeriesFile(List.copyOf(channels), List.of(), notes.report()));
        });
    }

    /** Each column's pieces by its name, if the file has the plain form. The file is never in memory as a whole. */
    static Optional<Map<String, List<Piece>>> read(Path path, Predicate<Unit> wanted) {
        try (FileChannel channel = FileChannel.open(path)) {
            Source source = (position, into) -> {
                ByteBuffer buffer = ByteBuffer.wrap(into);
                while (buffer.hasRemaining()) {
                    if (channel.read(buffer, position + buffer.position()) < 0) {
                        throw new IOException("the file has shrunk");
                    }
                }
            };
            return read(source, channel.size(), wanted)
                    .map(Content::columns)
                    .filter(columns -> columns.size() > 1 || !Signs.isNamedConsumption(path.toString()));
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty();
        }
    }

    private static Optional<Content> read(Source source, long size, Predicate<Unit> wanted) {
        long headerEnd = lineEnd(source, 0, size);
        if (headerEnd < 0 || headerEnd + 3 > size) {
            return Optional.empty();
        }
        byte[] head = bytes(source, 0, headerEnd);
        Text header = new Text(new String(head, StandardCharsets.UTF_8), "UTF-8");
        if (header.content().indexOf('\uFFFD') >= 0) {
            try {
                header = Text.of(new InputFile("", head));
            } catch (Refusal e) {
                return Optional.empty();
            }
        }
        Form form = new Form(
                header.content().indexOf(';') >= 0,
                bytes(source, headerEnd, headerEnd + 3)[2] == '.',
                header.encoding());
        List<Heading> headings = headings(header.content(), form, wanted);
        if (headings.isEmpty()) {
            return Optional.empty();
        }
        // A block should stay in the processor's cache, and still give each column a run of values worth keeping apart.
        int blockSize = Math.max(LEAST_BLOCK, BLOCK_PER_COLUMN * headings.size());
        List<Long> bounds = new ArrayList<>(List.of(headerEnd));
        for (long end = headerEnd; end < size; ) {
            end = end + blockSize >= size ? size : lineEnd(source, end + blockSize, size);
            if (end < 0) {
                return Optional.empty();
            }
            bounds.add(end);
        }
        long[] billionthsPerUnit = headings.stream()
                .mapToLong(heading -> Series.toBillionths(
                        Objects.requireNonNull(heading.unit()).convert(BigDecimal.ONE, 1)))
                .toArray();
        Doubts doubts = new Doubts(headings.size());
        List<List<Piece>> blocks = IntStream.range(1, bounds.size())
                .parallel()
                .mapToObj(block -> doubts.gaveUp
                        ? List.<Piece>of()
                        : PlainRows.read(
                                bytes(source, bounds.get(block - 1), bounds.get(block)),
                                form,
                                billionthsPerUnit,
                                doubts))
                .toList();
        if (!areConsecutive(blocks, form) || doubts.areLeft()) {
            return Optional.empty();
        }
        if (blocks.stream().mapToLong(block -> block.get(0).span().size()).sum() >= Table.MAX_ROWS) {
            return Optional.empty();
        }
        Map<String, List<Piece>> columns = new LinkedHashMap<>();
        for (Heading heading : headings) {
            List<Piece> pieces =
                    blocks.stream().map(block -> block.get(heading.column())).toList();
            if (columns.put(heading.name(), pieces) != null
                    || (Objects.requireNonNull(heading.unit()).isEnergy() && mayBeRunningTotal(pieces))) {
                return Optional.empty();
            }
        }
        return Optional.of(new Content(columns, form, form.german() && doubts.restOnConvention()));
    }

    private static List<Heading> headings(String line, Form form, Predicate<Unit> wanted) {
        String[] cells = Text.clean(line).split(form.german() ? ";" : ",", -1);
        if (!START.matcher(cells[0]).matches()
                || cells.length > Table.MAX_COLUMNS
                || !form.encoding().matches("UTF-8|Windows-1252")) {
            return List.of();
        }
        List<Heading> headings = new ArrayList<>();
        for (int column = 1; column < cells.length; column++) {
            Heading heading = Heading.of(column - 1, SpreadsheetText.unguard(Text.clean(cells[column])));
            if (!COLUMN.matcher(cells[column]).matches()
                    || heading.unit() == null
                    || !wanted.test(heading.unit())
                    || (!NUMBERED.matcher(heading.name()).matches() && saysMore(heading, cells.length > 2))) {
                return List.of();
            }
            headings.add(heading);
        }
        return headings;
    }

    /** Headers that name no plant, side by side, may give the same values in two units. */
    private static boolean saysMore(Heading heading, boolean besideOthers) {
        return Zones.in(heading.text()).isPresent()
                || (besideOthers && Names.subjectIn(heading.name()).isEmpty())
                || Statements.ofHeader(heading).claims().stream()
                        .anyMatch(claim -> !claim.topic().equals(Evidence.UNIT)
                                && !claim.topic().equals(Evidence.LOCATION));
    }

    private static boolean mayBeRunningTotal(List<Piece> pieces) {
        return !RunningTotals.falls(Piece.join(pieces.subList(0, 1)))
                && RunningTotals.of(Piece.join(pieces)) != RunningTotals.UNLIKELY;
    }

    private static boolean areConsecutive(List<List<Piece>> blocks, Form form) {
        if (blocks.isEmpty()
                || blocks.stream().anyMatch(List::isEmpty)
                || blocks.get(0).get(0).span().size() < (form.local() ? QuarterHour.PER_HOUR + 1 : 2)) {
            return false;
        }
        return IntStream.range(1, blocks.size())
                .allMatch(block -> blocks.get(block)
                        .get(0)
                        .span()
                        .start()
                        .equals(blocks.get(block - 1).get(0).span().end()));
    }

    /** The position after the next line break, or the file's end; -1 where the line is too long. */
    private static long lineEnd(Source source, long from, long size) {
        for (long at = from; at < size; at += 4096) {
            byte[] bytes = bytes(source, at, Math.min(size, at + 4096));
            for (int i = 0; i < bytes.length; i++) {
                if (bytes[i] == '\n') {
                    return at + i + 1;
                }
            }
            if (at - from > MAX_LINE) {
                return -1;
            }
        }
        return size;
    }

    private static byte[] bytes(Source source, long from, long to) {
        try {
            byte[] bytes = new byte[(int) (to - from)];
            source.read(from, bytes);
            return bytes;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
