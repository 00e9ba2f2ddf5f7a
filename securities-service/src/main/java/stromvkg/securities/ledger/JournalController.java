package stromvkg.securities.ledger;

import io.swagger.v3.oas.annotations.Operation;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.time.MarketClock;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.chassis.view.ViewQuery;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.securities.Holder;
import stromvkg.securities.party.Staff;

@RestController
@RequestMapping({Staff.ADMIN, Staff.BACK_OFFICE})
class JournalController {
    /** The trial balance: each book's sums, and those of all books, which are equal. */
    record TrialBalance(
            Holder holder, LocalDate asOf, LocalDate knownOn, List<Journal.Balance> books, Money debit, Money credit) {}

    private final Journal journal;
    private final MarketClock clock;

    JournalController(Journal journal, MarketClock clock) {
        this.journal = journal;
        this.clock = clock;
    }

    @Operation(summary = "A holder's journal")
    @GetMapping("/postings")
    Page<Posting> postings(
            Caller caller,
            Paging paging,
            @RequestParam(required = false) @Nullable Holder holder,
            @RequestParam(required = false) @Nullable BidderId party,
            @RequestParam(required = false) @Nullable BidId bid,
            @RequestParam(defaultValue = "false") boolean newestFirst) {
        ViewQuery<Posting> postings = journal.postings(Staff.reading(caller, holder), party, bid);
        return (newestFirst ? postings.orderByDescending("bookedOn") : postings)
                .page(
                        paging,
                        "debit.party",
                        "credit.party",
                        "debit.bid",
                        "credit.bid",
                        "cause.source",
                        "cause.note",
                        "amount");
    }

    @Operation(summary = "The balance of each account at the end of a day, as it was known on a day")
    @GetMapping("/balances")
    Page<Journal.Balance> balances(
            Caller caller,
            Paging paging,
            @RequestParam(required = false) @Nullable Holder holder,
            @RequestParam(required = false) @Nullable LocalDate asOf,
            @RequestParam(required = false) @Nullable LocalDate knownOn,
            @RequestParam(required = false) @Nullable BidderId party,
            @RequestParam(required = false) @Nullable BidId bid) {
        return paging.of(journal.balances(Staff.reading(caller, holder), orToday(asOf), orToday(knownOn)).stream()
                .filter(row -> (party == null || party.equals(row.account().party()))
                        && (bid == null || bid.equals(row.account().bid())))
                .toList());
    }

    @Operation(summary = "The trial balance at the end of a day, as it was known on a day")
    @GetMapping("/trial-balance")
    TrialBalance trialBalance(
            Caller caller,
            @RequestParam(required = false) @Nullable Holder holder,
            @RequestParam(required = false) @Nullable LocalDate asOf,
            @RequestParam(required = false) @Nullable LocalDate knownOn) {
        Holder books = Staff.reading(caller, holder);
        Map<Book, Journal.Balance> sums = new TreeMap<>();
        for (Journal.Balance row : journal.balances(books, orToday(asOf), orToday(knownOn))) {
            Account book = Account.of(row.account().book());
            sums.merge(
                    book.book(),
                    new Journal.Balance(book, row.debit(), row.credit(), row.balance()),
                    (one, other) -> new Journal.Balance(
                            book,
                            one.debit().plus(other.debit()),
                            one.credit().plus(other.credit()),
                            one.balance().plus(other.balance())));
        }
        return new TrialBalance(
                books,
                orToday(asOf),
                orToday(knownOn),
                List.copyOf(sums.values()),
                Money.sum(sums.values().stream().map(Journal.Balance::debit)),
                Money.sum(sums.values().stream().map(Journal.Balance::credit)));
    }

    private LocalDate orToday(@Nullable LocalDate day) {
        return day == null ? clock.today() : day;
    }
}
