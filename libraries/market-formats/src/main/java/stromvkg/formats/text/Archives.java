package stromvkg.formats.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import stromvkg.rules.common.Refusal;

/** Unpacks ZIP and gzip in memory, to no more than one plain file may hold. Nothing is written to disk. */
public final class Archives {
    static final int MAX_MEMBERS = 2000;
    static final int MAX_DEPTH = 3;
    static final int MAX_RATIO = 200;
    private static final int ALWAYS_ALLOWED_BYTES = 16 << 20;
    private static final Pattern LITTER =
            Pattern.compile("(?i)(.*/)?(__macosx/.*|[.~][^/]*|[^/]*~|thumbs\\.db|desktop\\.ini)");
    private static final Pattern DOCUMENT = Pattern.compile("(?i)(.*/)?(readme|liesmich|licen[cs]e|lizenz)[^/]*"
            + "|.*\\.(md|pdf|docx?|odt|rtf|pptx?|png|jpe?g|gif|svg|xsd|xslt?|css|sig|asc|p7s|md5|sha\\d*)");

    private final String archive;
    private final List<InputFile> members = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();
    private int room;
    private int seen;

    private Archives(InputFile file) {
        archive = file.name();
        room = (int) Math.min(InputFile.MAX_BYTES, ALWAYS_ALLOWED_BYTES + (long) MAX_RATIO * file.bytes().length);
    }

    /** The data files in an archive, in the order of their names; perhaps none. The first tells what was left out. */
    public static List<InputFile> members(InputFile file) {
        Archives unpacking = new Archives(file);
        unpacking.add(file, 0);
        List<InputFile> members = unpacking.members;
        if (!members.isEmpty()) {
            members.set(0, members.get(0).withSkipped(unpacking.skipped));
        }
        return List.copyOf(members);
    }

    public static ZipFile open(InputFile zip) throws IOException {
        return ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(zip.bytes()))
                .setIgnoreLocalFileHeader(true)
                .get();
    }

    /** The names in a ZIP file; of one that is cut off, only the first. */
    public static List<String> names(InputFile zip) {
        try (ZipFile opened = open(zip)) {
            return Collections.list(opened.getEntries()).stream()
                    .map(ZipArchiveEntry::getName)
                    .toList();
        } catch (IOException | RuntimeException e) {
            byte[] bytes = zip.bytes();
            int nameAt = 30;
            return bytes.length <= nameAt
                    ? List.of()
                    : List.of(new String(
                            bytes, nameAt, Math.min(bytes[26] & 0xff, bytes.length - nameAt), StandardCharsets.UTF_8));
        }
    }

    private void add(InputFile file, int depth) {
        if (!file.isArchive()) {
            members.add(file);
            return;
        }
        if (depth == MAX_DEPTH) {
            throw Faults.refusal(
                    "too-deep",
                    file.name(),
                    "Archives are packed in each other more than " + MAX_DEPTH + " deep.",
                    "Unpack them.");
        }
        try {
            if (file.isGzip()) {
                try (InputStream in = GzipCompressorInputStream.builder()
                        .setInputStream(new ByteArrayInputStream(file.bytes()))
                        .setDecompressConcatenated(true)
                        .get()) {
                    add(new InputFile(file.name(), read(in)), depth + 1);
                }
            } else {
                unzip(file, depth);
            }
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException e) {
            throw Faults.refusal(
                    "broken-archive", file.name(), "The archive is broken or cut off.", "Download or pack it again.");
        }
    }

    private void unzip(InputFile file, int depth) throws IOException {
        try (ZipFile zip = open(file)) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            seen += entries.size();
            if (seen > MAX_MEMBERS) {
                throw bomb();
            }
            entries.removeIf(ZipArchiveEntry::isDirectory);
            entries.sort(Comparator.comparing(Archives::nameOf));
            for (ZipArchiveEntry entry : entries) {
                String name = nameOf(entry);
                if (LITTER.matcher(name).matches()
                        || DOCUMENT.matcher(name).matches()
                        || entry.isUnixSymlink()
                        || entry.getSize() == 0) {
                    skipped.add(Faults.quote(name));
                } else {
                    String place = file.name() + ": " + name;
                    add(new InputFile(place, content(zip, entry, place)), depth + 1);
                }
            }
        }
    }

    private byte[] content(ZipFile zip, ZipArchiveEntry entry, String place) throws IOException {
        if (!zip.canReadEntryData(entry)) {
            throw Faults.refusal(
                    "locked-archive",
                    place,
                    "The file has a password, or is packed by an unusual method.",
                    "Unpack it, or pack it as a plain ZIP archive.");
        }
        if (entry.getSize() > room) {
            throw bomb();
        }
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = read(in);
            CRC32 sum = new CRC32();
            sum.update(bytes);
            if (sum.getValue() != entry.getCrc()) {
                throw new IOException("the checksum differs");
            }
            return bytes;
        }
    }

    /** The size that an archive declares may be false. */
    private byte[] read(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(room);
        room -= bytes.length;
        if (in.read() >= 0) {
            throw bomb();
        }
        return bytes;
    }

    /** Windows writes names in its console's code page. */
    private static String nameOf(ZipArchiveEntry entry) {
        String name = new String(entry.getRawName(), StandardCharsets.UTF_8);
        return Text.clean(name.indexOf('\uFFFD') < 0 ? name : new String(entry.getRawName(), Charset.forName("IBM850")))
                .replace('\\', '/')
                .replaceAll("\\p{Cc}", " ");
    }

    private Refusal bomb() {
        return Faults.tooLarge(
                archive,
                "The archive unpacks to more than %d MB, %d times its size or %d files."
                        .formatted(InputFile.MAX_BYTES >> 20, MAX_RATIO, MAX_MEMBERS));
    }
}
