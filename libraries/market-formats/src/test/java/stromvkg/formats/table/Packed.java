package stromvkg.formats.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import stromvkg.formats.text.InputFile;

/** Archives for tests. */
public final class Packed {
    private Packed() {}

    public static InputFile zip(String name, InputFile... members) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (InputFile member : members) {
                zip.putNextEntry(new ZipEntry(member.name()));
                zip.write(member.bytes());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new InputFile(name, out.toByteArray());
    }

    public static InputFile gzip(InputFile file) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(out)) {
            gzip.write(file.bytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new InputFile(file.name() + ".gz", out.toByteArray());
    }
}
