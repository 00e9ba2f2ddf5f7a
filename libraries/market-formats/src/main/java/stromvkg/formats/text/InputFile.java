package stromvkg.formats.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** A file or an upload: its content, and the name by which messages call it. */
public final class InputFile {
    public static final int MAX_BYTES = 128 << 20;

    private final String name;
    private final byte[] bytes;

    /** Takes the array as it is, without a copy. */
    public InputFile(String name, byte[] bytes) {
        checkSize(name, bytes.length);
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

    private static void checkSize(String name, long size) {
        if (size > MAX_BYTES) {
            throw Faults.tooLarge(name, "The file is larger than " + (MAX_BYTES >> 20) + " MB.");
        }
    }
}
