package stromvkg.formats.table;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import stromvkg.formats.text.Archives;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.formats.xml.SafeXml;
import stromvkg.rules.common.Refusal;

/** Streams the parts of an XLSX or ODS workbook within limits, so that its reader meets no ZIP bomb and no entity. */
final class ZipParts implements Closeable {
    static final int MAX_UNPACKED_BYTES = 1 << 30;
    static final int MAX_ENTRIES = 1000;
    static final int MAX_RATIO = 200;
    private static final int ALWAYS_ALLOWED_BYTES = 1 << 20;
    private static final int MAX_TAG_BYTES = 4 << 20;
    private static final Pattern SHEET = Pattern.compile("xl/worksheets/[^/]+|content\\.xml");

    /** Is told each event of a part's XML. */
    interface Listener {
        void at(XMLStreamReader xml) throws XMLStreamException;
    }

    private final String file;
    private final ZipFile zip;
    private long left;
    // A sheet is read row by row, but its text and the other parts are kept in memory.
    private long leftToKeep = 200 << 20;
    private int sinceEvent;

    ZipParts(InputFile file) throws IOException {
        this.file = file.name();
        this.zip = Archives.open(file);
        this.left = Math.min(MAX_UNPACKED_BYTES, ALWAYS_ALLOWED_BYTES + (long) MAX_RATIO * file.bytes().length);
    }

    List<ZipArchiveEntry> entries() {
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        if (entries.size() > MAX_ENTRIES) {
            throw bomb();
        }
        return entries;
    }

    /** Reads a part to its end, since the size that it declares may be false. */
    void read(ZipArchiveEntry entry, Listener listener) throws IOException {
        if (entry.getSize() > left) {
            throw bomb();
        }
        long before = left;
        String name = entry.getName().toLowerCase(Locale.ROOT);
        try (InputStream in = new BufferedInputStream(new Counted(zip.getInputStream(entry)))) {
            in.mark(3);
            String head = new String(in.readNBytes(3), StandardCharsets.ISO_8859_1);
            if (!head.equals("\u00EF\u00BB\u00BF")) {
                in.reset();
            }
            if (!head.isEmpty() && (name.endsWith(".xml") || name.endsWith(".rels") || head.startsWith("<?"))) {
                boolean wide = head.startsWith("\u00FF\u00FE") || head.startsWith("\u00FE\u00FF");
                XMLStreamReader xml = SafeXml.stream(
                        file, new InputStreamReader(in, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
                while (xml.hasNext()) {
                    keep(xml.next() == XMLStreamConstants.CHARACTERS ? xml.getTextLength() : 0);
                    sinceEvent = 0;
                    listener.at(xml);
                }
            } else {
                for (byte[] block = new byte[1 << 16]; in.read(block) >= 0; ) {
                    sinceEvent = 0;
                }
            }
        } catch (XMLStreamException e) {
            throw SafeXml.malformed(file, e);
        }
        keep(SHEET.matcher(name).matches() ? 0 : before - left);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private void keep(long size) {
        leftToKeep -= size;
        if (leftToKeep < 0) {
            throw bomb();
        }
    }

    private Refusal bomb() {
        return Faults.tooLarge(
                file,
                "The workbook unpacks to more than %d MB, 200 MB of text, %d times its size or %d parts."
                        .formatted(MAX_UNPACKED_BYTES >> 20, MAX_RATIO, MAX_ENTRIES));
    }

    private final class Counted extends InputStream {
        private final InputStream in;

        Counted(InputStream in) {
            this.in = in;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = in.read(into, offset, length);
            left -= Math.max(count, 0);
            sinceEvent += Math.max(count, 0);
            if (left < 0 || sinceEvent > MAX_TAG_BYTES) {
                throw bomb();
            }
            return count;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
