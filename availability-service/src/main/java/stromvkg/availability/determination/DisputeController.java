package stromvkg.availability.determination;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Market;
import stromvkg.rules.settlement.DueDates;
import stromvkg.rules.settlement.SettlementRules;

@RestController
class DisputeController {
    /** @param answerBy the day of the next statement that bills the month; absent once the final one was due */
    record OpenDispute(
            BidId bid,
            YearMonth month,
            BidderId bidder,
            Instant disputedAt,
            @Nullable String reason,
            @Nullable LocalDate answerBy) {}

    private final DueDates dates;
    private final BidMonths bidMonths;

    DisputeController(Market market, BidMonths bidMonths) {
        this.dates = SettlementRules.of(market).dueDates();
        this.bidMonths = bidMonths;
    }

    @Operation(summary = "The disputes that await an answer, the most urgent first")
    @GetMapping("/api/v1/backoffice/disputes")
    Page<OpenDispute> list(Caller caller, Paging paging) {
        String search = paging.search().toLowerCase(Locale.ROOT);
        return paging.of(bidMonths
                .latest
                .where("reconciliation", BidMonth.Reconciliation.DISPUTED)
                .whereGiven("zone", caller.zone())
                .list()
                .stream()
                .filter(row -> (row.bid() + " " + row.bidder())
                        .toLowerCase(Locale.ROOT)
                        .contains(search))
                .map(this::dispute)
                .sorted(Comparator.comparing(OpenDispute::answerBy, Comparator.nullsLast(Comparator.naturalOrder()))
                        .thenComparing(OpenDispute::disputedAt))
                .toList());
    }

    private OpenDispute dispute(BidMonth row) {
        BidMonth.Remark remark = row.remarks().get(row.remarks().size() - 1);
        DeliveryYear year = DeliveryYear.containing(row.month());
        LocalDate answerBy = Stream.of(dates.provisionalStatement(year), dates.finalStatement(year))
                .filter(day -> !day.isBefore(MarketTime.dayOf(remark.at())))
                .findFirst()
                .orElse(null);
        return new OpenDispute(row.bid(), row.month(), row.bidder(), remark.at(), remark.text(), answerBy);
    }
}
