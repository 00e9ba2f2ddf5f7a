package stromvkg.formats.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.formats.text.Text;
import stromvkg.formats.xml.SafeXml;
import stromvkg.rules.common.Refusal;

/** Unpacks a workbook once within limits, so that the library that reads it meets no ZIP bomb and no entity. */
final class XlsxGuard {
    static final int MAX_UNPACKED_BYTES = 200 << 20;
    static final int MAX_ENTRIES = 1000;
    static final int MAX_RATIO = 200;
    private static final int ALWAYS_ALLOWED_BYTES = 1 << 20;
    private static final Pattern CELL_ADDRESS = Pattern.compile("[A-Z]{1,3}\\d{1,7}");

    private XlsxGuard() {}

    static void check(InputFile file) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file.bytes()))
                .get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            long left = Math.min(MAX_UNPACKED_BYTES, ALWAYS_ALLOWED_BYTES + (long) MAX_RATIO * file.bytes().length);
            if (entries.size() > MAX_ENTRIES) {
                throw bomb(file);
            }
            for (ZipArchiveEntry entry : entries) {
                if (entry.getSize() > left) {
                    throw bomb(file);
                }
                // The size that an entry declares may be false.
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] content = in.readNBytes((int) Math.min(left, InputFile.MAX_BYTES) + 1);
                    left -= content.length;
                    if (left < 0) {
                        throw bomb(file);
                    }
                    checkPart(new InputFile(file.name(), content), entry.getName());
                }
            }
            if (entries.stream().noneMatch(entry -> entry.getName().equals("[Content_Types].xml"))) {
                throw Faults.refusal(
                        "not-a-workbook",
                        file.name(),
                        "This is a ZIP archive, but not an XLSX workbook.",
                        "Unpack it, or save the table as XLSX or CSV.");
            }
        }
    }

    private static void checkPart(InputFile part, String entryName) {
        String name = entryName.toLowerCase(Locale.ROOT);
        if (part.bytes().length == 0
                || !(name.endsWith(".xml") || name.endsWith(".rels") || part.startsWith('<', '?'))) {
            return;
        }
        try {
            XMLStreamReader xml =
                    SafeXml.stream(part.name(), new StringReader(Text.of(part).content()));
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT
                        && xml.getLocalName().equals("c")) {
                    String address = xml.getAttributeValue(null, "r");
                    if (address != null && !CELL_ADDRESS.matcher(address).matches()) {
                        throw new XMLStreamException("no sheet has a cell " + address);
                    }
                }
            }
        } catch (XMLStreamException e) {
            throw SafeXml.malformed(part.name(), e);
        }
    }

    private static Refusal bomb(InputFile file) {
        return Faults.tooLarge(
                file.name(),
                "The ZIP archive unpacks to more than %d MB, %d times its size or %d parts."
                        .formatted(MAX_UNPACKED_BYTES >> 20, MAX_RATIO, MAX_ENTRIES));
    }
}
