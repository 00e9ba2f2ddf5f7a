package stromvkg.securities.ledger;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.document.Citations;
import stromvkg.formats.document.CsvExport;
import stromvkg.formats.document.DataTable;
import stromvkg.formats.document.German;
import stromvkg.formats.document.Letterhead;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.securities.Ground;
import stromvkg.rules.securities.Holder;

/**
 * What was held for a party and what was to be paid back to it, over a span of value dates.
 *
 * @param opening at the start of the first day
 */
public record StatementOfAccount(
        BidderId party, LocalDate from, LocalDate to, Sums opening, List<Line> lines, Sums closing) {

    /** What is on deposit, and what is to be refunded; in a line, how each changes. */
    public record Sums(Money deposits, Money refunds) {}

    /** One posting, as it bears on the party. */
    public record Line(
            String posting,
            LocalDate valueOn,
            LocalDate bookedOn,
            Holder holder,
            BidId bid,
            Purpose purpose,
            boolean guarantee,
            Reason reason,
            @Nullable Ground ground,
            @Nullable String section,
            Sums change) {}

    static StatementOfAccount of(BidderId party, LocalDate from, LocalDate to, List<Posting> postings) {
        List<Posting> until = postings.stream()
                .filter(posting -> !posting.valueOn().isAfter(to))
                .sorted(Comparator.comparing(Posting::valueOn))
                .toList();
        List<Line> lines = until.stream()
                .filter(posting -> !posting.valueOn().isBefore(from))
                .flatMap(posting -> line(party, posting).stream())
                .toList();
        return new StatementOfAccount(
                party,
                from,
                to,
                sums(
                        party,
                        until.stream()
                                .filter(posting -> posting.valueOn().isBefore(from))
                                .toList()),
                lines,
                sums(party, until));
    }

    byte[] toCsv() {
        DataTable table = DataTable.of(
                "value_date",
                "booking_date",
                "holder",
                "bid",
                "purpose",
                "form",
                "reason",
                "ground",
                "section",
                "deposits_eur",
                "refunds_eur",
                "posting");
        table.row(
                from,
                null,
                null,
                null,
                null,
                null,
                "opening-balance",
                null,
                null,
                opening.deposits(),
                opening.refunds(),
                null);
        lines.forEach(line -> table.row(
                line.valueOn(),
                line.bookedOn(),
                line.holder().code(),
                line.bid(),
                line.purpose().code(),
                line.guarantee() ? "guarantee" : "cash",
                line.reason().code(),
                line.ground() == null ? null : line.ground().code(),
                line.section(),
                line.change().deposits(),
                line.change().refunds(),
                line.posting()));
        table.row(
                to,
                null,
                null,
                null,
                null,
                null,
                "closing-balance",
                null,
                null,
                closing.deposits(),
                closing.refunds(),
                null);
        return CsvExport.plain(table);
    }

    byte[] toPdf(Letterhead head, LocalDate today) {
        DataTable table = DataTable.of("Wertstellung", "Gebot", "Stelle", "Vorgang", "Hinterlegt", "Zu erstatten");
        table.row(from, null, null, "Anfangssaldo", opening.deposits(), opening.refunds());
        lines.forEach(line -> table.row(
                line.valueOn(),
                line.bid(),
                line.holder() == Holder.REGULATOR ? "BNetzA" : line.holder().title(),
                line.purpose().german() + ": " + line.reason().german()
                        + (line.section() == null ? "" : ", " + Citations.inGerman(line.section())),
                line.change().deposits(),
                line.change().refunds()));
        table.row(to, null, null, "Endsaldo", closing.deposits(), closing.refunds());
        return head.begin("Kontoauszug über Gebühren und Sicherheiten", today)
                .fact("Bieter", party)
                .fact("Zeitraum", German.date(from) + " bis " + German.date(to))
                .tableWithTotal(table)
                .text(
                        "„Hinterlegt“ umfasst Geld und Bürgschaften. „Zu erstatten“ ist freigegebenes Geld, dessen Auszahlung noch nicht angewiesen ist.")
                .toPdf();
    }

    private static Optional<Line> line(BidderId party, Posting posting) {
        return Stream.of(posting.credit(), posting.debit())
                .filter(in(party, Book.DEPOSITS).or(in(party, Book.REFUNDS)))
                .findFirst()
                .map(account -> new Line(
                        posting.id(),
                        posting.valueOn(),
                        posting.bookedOn(),
                        posting.holder(),
                        Objects.requireNonNull(account.bid()),
                        Objects.requireNonNull(account.purpose()),
                        !account.inCash(),
                        posting.cause().reason(),
                        posting.cause().ground(),
                        posting.cause().section(),
                        sums(party, List.of(posting))));
    }

    private static Sums sums(BidderId party, List<Posting> postings) {
        return new Sums(
                Money.sum(postings.stream().map(posting -> posting.creditTo(in(party, Book.DEPOSITS)))),
                Money.sum(postings.stream().map(posting -> posting.creditTo(in(party, Book.REFUNDS)))));
    }

    private static Predicate<Account> in(BidderId party, Book book) {
        return account -> account.book() == book && party.equals(account.party());
    }
}
