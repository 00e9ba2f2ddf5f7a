package stromvkg.securities.ledger;

import io.swagger.v3.oas.annotations.Operation;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.time.MarketClock;
import stromvkg.chassis.web.Download;
import stromvkg.formats.document.Letterhead;
import stromvkg.formats.json.Json;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.securities.Holder;
import stromvkg.securities.party.Bidders;
import stromvkg.securities.party.Staff;

@RestController
class StatementController {
    /** The forms of a statement. */
    enum Format implements Coded {
        JSON,
        CSV,
        PDF
    }

    private final Journal journal;
    private final Bidders bidders;
    private final MarketClock clock;

    StatementController(Journal journal, Bidders bidders, MarketClock clock) {
        this.journal = journal;
        this.bidders = bidders;
        this.clock = clock;
    }

    @Operation(summary = "The organisation's statement of account with all holders, as JSON, CSV or PDF")
    @GetMapping("/api/v1/securities/statement")
    ResponseEntity<byte[]> own(
            Caller caller,
            @RequestParam(required = false) @Nullable LocalDate from,
            @RequestParam(required = false) @Nullable LocalDate to,
            @RequestParam(required = false) @Nullable Format format) {
        return render(statement(null, caller.bidder(), from, to), format);
    }

    @Operation(summary = "A party's statement of account with one holder, as JSON, CSV or PDF")
    @GetMapping({Staff.ADMIN + "/statement", Staff.BACK_OFFICE + "/statement"})
    ResponseEntity<byte[]> ofParty(
            Caller caller,
            @RequestParam BidderId party,
            @RequestParam(required = false) @Nullable Holder holder,
            @RequestParam(required = false) @Nullable LocalDate from,
            @RequestParam(required = false) @Nullable LocalDate to,
            @RequestParam(required = false) @Nullable Format format) {
        Holder books = Staff.reading(caller, holder);
        if (journal.postings(books, party, null).count() == 0) {
            throw Refusal.notFound("account of", party);
        }
        return render(statement(books, party, from, to), format);
    }

    private StatementOfAccount statement(
            @Nullable Holder holder, BidderId party, @Nullable LocalDate from, @Nullable LocalDate to) {
        List<Posting> postings = journal.postings(holder, party, null).list();
        LocalDate last = to == null ? clock.today() : to;
        LocalDate first = from != null
                ? from
                : postings.stream()
                        .map(Posting::valueOn)
                        .filter(last::isAfter)
                        .min(Comparator.naturalOrder())
                        .orElse(last);
        if (first.isAfter(last)) {
            throw Refusal.invalid(Finding.of("empty-span", "The first day lies after the last, " + last + ".")
                    .at("from"));
        }
        return StatementOfAccount.of(party, first, last, postings);
    }

    private ResponseEntity<byte[]> render(StatementOfAccount statement, @Nullable Format format) {
        String name = "statement-" + statement.party() + "-" + statement.to();
        return switch (Objects.requireNonNullElse(format, Format.JSON)) {
            case JSON ->
                ResponseEntity.ok()
                        .contentType(MediaType.APPLICATION_JSON)
                        .body(Json.write(statement).getBytes(StandardCharsets.UTF_8));
            case CSV -> Download.of(name + ".csv", Download.CSV, statement.toCsv());
            case PDF ->
                Download.of(
                        name + ".pdf",
                        MediaType.APPLICATION_PDF,
                        statement.toPdf(letterhead(statement.party()), clock.today()));
        };
    }

    private Letterhead letterhead(BidderId party) {
        return new Letterhead(
                List.of("Sicherungsstellen nach dem StromVKG"),
                bidders.find(party)
                        .map(bidder -> Letterhead.addressOf(bidder.name(), bidder.invoiceAddress()))
                        .orElse(List.of(party.value())),
                clock.isSimulated());
    }
}
