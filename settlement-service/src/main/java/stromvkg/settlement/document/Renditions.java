package stromvkg.settlement.document;

import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import stromvkg.formats.invoice.XRechnung;
import stromvkg.rules.settlement.SettlementRules;

/** A document's files. Each is made once and then kept, so that everyone gets the same bytes for ever. */
@Component
class Renditions {
    private final JdbcClient jdbc;
    private final SettlementRules rules;

    Renditions(JdbcClient jdbc, SettlementRules rules) {
        this.jdbc = jdbc;
        this.rules = rules;
    }

    byte[] pdf(IssuedDocument document) {
        return kept(
                document,
                "pdf",
                () -> new DocumentLetter(document, rules).letter().toPdf());
    }

    byte[] xrechnung(IssuedDocument document) {
        return kept(document, "xrechnung", () -> XRechnung.write(new DocumentLetter(document, rules).invoice()));
    }

    private byte[] kept(IssuedDocument document, String format, Supplier<byte[]> render) {
        return find(document, format).orElseGet(() -> {
            jdbc.sql("insert into rendition values (?, ?, ?) on conflict do nothing")
                    .params(document.number(), format, render.get())
                    .update();
            return find(document, format).orElseThrow();
        });
    }

    private Optional<byte[]> find(IssuedDocument document, String format) {
        return jdbc.sql("select content from rendition where number = ? and format = ?")
                .params(document.number(), format)
                .query((row, number) -> row.getBytes(1))
                .optional();
    }
}
