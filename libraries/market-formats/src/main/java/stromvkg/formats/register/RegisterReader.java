package stromvkg.formats.register;

import java.io.StringReader;
import stromvkg.formats.text.InputFile;
import stromvkg.formats.text.Text;

/** Reads the register's web export (CSV), its full export (XML, single or zipped) and the Kraftwerksliste. */
public final class RegisterReader {
    public static final int MAX_ENTRIES = 300_000;

    private RegisterReader() {}

    public static RegisterFile read(InputFile file) {
        Entries entries = new Entries(file.name());
        if (FullExport.isArchive(file)) {
            FullExport.readArchive(file, entries);
            return entries.toFile(FullExport.FORMAT);
        }
        InputFile content = file.sole();
        if (!content.isWorkbook()) {
            Text text = Text.of(content);
            if (text.opening().startsWith("<")) {
                FullExport.read(file.name(), new StringReader(text.content().stripLeading()), entries);
                return entries.toFile(FullExport.FORMAT);
            }
        }
        return entries.toFile(RegisterTable.read(content, entries));
    }
}
