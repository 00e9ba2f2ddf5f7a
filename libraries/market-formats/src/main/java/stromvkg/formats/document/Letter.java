package stromvkg.formats.document;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** An official document in German: who writes to whom, a title, reference facts, then text and tables. */
public final class Letter {
    public static final String MEDIA_TYPE = "application/pdf";

    /** A part of the letter's body. */
    sealed interface Block {}

    record Heading(String text) implements Block {}

    record Text(String text) implements Block {}

    record Rows(DataTable table, boolean lastIsTotal) implements Block {}

    record Fact(String label, String value) {}

    final String title;
    final LocalDate date;
    final List<String> sender = new ArrayList<>();
    final List<String> recipient = new ArrayList<>();
    final List<Fact> facts = new ArrayList<>();
    final List<Block> blocks = new ArrayList<>();

    private Letter(String title, LocalDate date) {
        this.title = title;
        this.date = date;
        fact("Datum", date);
    }

    public static Letter titled(String title, LocalDate date) {
        return new Letter(title, date);
    }

    /** The sender's name, then the lines of its address. */
    public Letter from(String... lines) {
        sender.addAll(List.of(lines));
        return this;
    }

    public Letter to(String... lines) {
        recipient.addAll(List.of(lines));
        return this;
    }

    /** A line of the reference block beside the address. The value is spelt by {@link German#of}. */
    public Letter fact(String label, Object value) {
        facts.add(new Fact(label, German.of(value)));
        return this;
    }

    public Letter heading(String text) {
        blocks.add(new Heading(text));
        return this;
    }

    public Letter text(String paragraph) {
        blocks.add(new Text(paragraph));
        return this;
    }

    /** Numbers stand right-aligned, and the head is repeated on each page. */
    public Letter table(DataTable table) {
        blocks.add(new Rows(table, false));
        return this;
    }

    /** A table whose last row is set off as its total. */
    public Letter tableWithTotal(DataTable table) {
        blocks.add(new Rows(table, true));
        return this;
    }

    /** The bytes differ from call to call, so a document that must never change is rendered once and stored. */
    public byte[] toPdf() {
        return LetterPdf.render(this);
    }
}
