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
import stromvkg.formats.table.Table;
import stromvkg.formats.text.InputFile;
import stromvkg.formats.text.SpreadsheetText;
import stromvkg.formats.text.Text;
import stromvkg.rules.common.Series;

/**
 * The fast way through the form that machines write: {@code start,P1 [kW],P2 [kW]}, then every quarter-hour in order with an
 * ISO offset and plain numbers. It reads bytes, in blocks and in parallel. At anything else it gives up, and the general
 * reader, which gives the same result for this form, takes the file and names any fault.
 */
final class PlainCsv {
    private static final int LEAST_BLOCK = 1 << 18;
    private static final int BLOCK_PER_COLUMN = 1 << 10;
    private static final int MAX_LINE = 1 << 19;
    private static final Pattern COLUMN = Pattern.compile("[^\\p{Cc}\";|\\[\\]\uFFFD]+ \\[[A-Za-z/]+]");

    /** Random access to a file's bytes. */
    private interface Source {
        void read(long position, byte[] into) throws IOException;
    }

    private PlainCsv() {}

    static Optional<SeriesFile> read(InputFile file, Predicate<Unit> wanted) {
        Source source = (position, into) -> System.arraycopy(file.bytes(), (int) position, into, 0, into.length);
        return read(source, file.bytes().length, wanted).flatMap(columns -> {
            Notes notes = new Notes(file.name());
            notes.format("load profile (CSV, UTF-8, commas)");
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
            return read(source, channel.size(), wanted);
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty();
        }
    }

    private static Optional<Map<String, List<Piece>>> read(Source source, long size, Predicate<Unit> wanted) {
        long headerEnd = lineEnd(source, 0, size);
        List<Heading> headings = headerEnd < 0
                ? List.of()
                : headings(new String(bytes(source, 0, headerEnd), StandardCharsets.UTF_8), wanted);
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
        List<List<Piece>> blocks = IntStream.range(1, bounds.size())
                .parallel()
                .mapToObj(block ->
                        PlainRows.read(bytes(source, bounds.get(block - 1), bounds.get(block)), billionthsPerUnit))
                .toList();
        if (!areConsecutive(blocks)) {
            return Optional.empty();
        }
        Map<String, List<Piece>> columns = new LinkedHashMap<>();
        headings.forEach(heading -> columns.put(
                heading.name(),
                blocks.stream().map(block -> block.get(heading.column())).toList()));
        return columns.size() == headings.size() ? Optional.of(columns) : Optional.empty();
    }

    private static List<Heading> headings(String line, Predicate<Unit> wanted) {
        String[] cells = Text.clean(line).split(",", -1);
        if (!cells[0].equals("start") || cells.length > Table.MAX_COLUMNS) {
            return List.of();
        }
        List<Heading> headings = new ArrayList<>();
        for (int column = 1; column < cells.length; column++) {
            Heading heading = Heading.of(column - 1, SpreadsheetText.unguard(Text.clean(cells[column])));
            if (!COLUMN.matcher(cells[column]).matches()
                    || heading.unit() == null
                    || !wanted.test(heading.unit())
                    || Direction.namedBy(heading.text()) != Direction.UNNAMED) {
                return List.of();
            }
            headings.add(heading);
        }
        return headings;
    }

    private static boolean areConsecutive(List<List<Piece>> blocks) {
        if (blocks.isEmpty()
                || blocks.stream().anyMatch(List::isEmpty)
                || blocks.get(0).get(0).span().size() < 2) {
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
