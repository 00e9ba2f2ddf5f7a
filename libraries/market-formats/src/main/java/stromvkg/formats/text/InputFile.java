package stromvkg.formats.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A file or an upload: its content, and the name by which messages call it. */
public final class InputFile {
    public static final int MAX_BYTES = 128 << 20;

    private static final Pattern WORKBOOK_PART =
            Pattern.compile("\\[Content_Types]\\.xml|_rels/\\.rels|(docProps|xl)/.*|mimetype|META-INF/manifest\\.xml");

    private final String name;
    private final byte[] bytes;
    private final List<String> skipped;

    /** Takes the array as it is, without a copy. */
    public InputFile(String name, byte[] bytes) {
        this(name, bytes, List.of());
    }

    private InputFile(String name, byte[] bytes, List<String> skipped) {
        checkSize(name, bytes.length);
        this.skipped = skipped;
        this.name = name;
        this.bytes = bytes;
    }

    public static InputFile of(String name, String text) {
        return new InputFile(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public static InputFile of(Path path) {
        String name = path.toString();
        if (Files.isDirectory(path)) {
            throw Faults.refusal("not-a-file", name, "This is a folder.", "Name the files in it.");
        }
        try (InputStream in = Files.newInputStream(path)) {
            checkSize(name, Files.size(path));
            return new InputFile(
                    name, Files.isRegularFile(path) ? Files.readAllBytes(path) : in.readNBytes(MAX_BYTES + 1));
        } catch (NoSuchFileException e) {
            throw Faults.refusal("no-such-file", name, "There is no such file.", "Check the path.");
        } catch (IOException e) {
            throw Faults.refusal(
                    "unreadable-file", name, "The file cannot be read.", "Check its path and permissions.");
        }
    }

    /** These files, or a refusal that names each one that cannot be read. */
    public static List<InputFile> all(List<Path> paths) {
        Faults faults = new Faults();
        List<InputFile> files = paths.stream()
                .flatMap(path -> faults.attempt(() -> of(path)).stream())
                .toList();
        faults.refuseIfAny();
        return files;
    }

    public String name() {
        return name;
    }

    public byte[] bytes() {
        return bytes;
    }

    /** Whether the content begins with these byte values. */
    public boolean startsWith(int... prefix) {
        return bytes.length >= prefix.length
                && IntStream.range(0, prefix.length).allMatch(i -> (bytes[i] & 0xff) == prefix[i]);
    }

    public boolean isZip() {
        return startsWith('P', 'K', 3, 4);
    }

    /** Whether this is XLSX, XLS or ODS. */
    public boolean isWorkbook() {
        return startsWith(0xd0, 0xcf, 0x11, 0xe0)
                || (isZip() && Archives.names(this).stream().anyMatch(WORKBOOK_PART.asMatchPredicate()));
    }

    /** Whether this is gzip, or a ZIP file that is no workbook. */
    public boolean isArchive() {
        return isGzip() || startsWith('P', 'K', 5, 6) || (isZip() && !isWorkbook());
    }

    /** The usual ending of a workbook's or an archive's name, told by its content. */
    public Optional<String> container() {
        if (isWorkbook()) {
            return Optional.of(!isZip() ? "xls" : Archives.names(this).contains("content.xml") ? "ods" : "xlsx");
        }
        return isArchive() ? Optional.of(isGzip() ? "gz" : "zip") : Optional.empty();
    }

    /** The data files in this archive, at least one; or this file itself. */
    public List<InputFile> unpacked() {
        List<InputFile> members = isArchive() ? Archives.members(this) : List.of(this);
        if (members.isEmpty()) {
            throw Faults.refusal(
                    "not-a-workbook", name, "The archive holds no data file.", "Pack the table or message itself.");
        }
        return members;
    }

    /** These files, each archive replaced by the data files in it. */
    public static List<InputFile> unpacked(List<InputFile> files) {
        Faults faults = new Faults();
        List<InputFile> members = files.stream()
                .flatMap(file -> faults.attempt(file::unpacked).orElse(List.of()).stream())
                .toList();
        faults.refuseIfAny();
        return members;
    }

    /** The one data file in this archive, or this file itself. */
    public InputFile sole() {
        List<InputFile> members = unpacked();
        if (members.size() > 1) {
            throw Faults.refusal(
                    "several-files",
                    name,
                    "The archive holds " + members.size() + " files where one is expected, among them "
                            + Faults.quote(members.get(0).name) + " and " + Faults.quote(members.get(1).name) + ".",
                    "Hand them in one by one.");
        }
        return members.get(0);
    }

    /** What stood beside this file in its archive and holds no data. */
    public List<String> skipped() {
        return skipped;
    }

    InputFile withSkipped(List<String> names) {
        return new InputFile(name, bytes, List.copyOf(names));
    }

    boolean isGzip() {
        return startsWith(0x1f, 0x8b);
    }

    private static void checkSize(String name, long size) {
        if (size > MAX_BYTES) {
            throw Faults.tooLarge(name, "The file is larger than " + (MAX_BYTES >> 20) + " MB.");
        }
    }
}
