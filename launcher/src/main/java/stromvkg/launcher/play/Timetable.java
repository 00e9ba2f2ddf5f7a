package stromvkg.launcher.play;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.Comparator;
import stromvkg.formats.cases.AuctionCase;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Round;

/** The times of a play on which several services' steps depend. The law's own dates come from the rules. */
final class Timetable {
    private Timetable() {}

    /** Bidders and plants are registered before any window of any round opens. */
    static Instant registration(AuctionCase auctions) {
        LocalDate first = auctions.rounds().stream()
                .map(round -> round.round().bidDate())
                .min(Comparator.naturalOrder())
                .orElse(auctions.market().firstDeliveryYear().firstDay());
        return at(first.minusYears(1), 9);
    }

    static Instant bidding(Round round) {
        return at(round.bidDate(), 10);
    }

    /** Fee and bid security. */
    static Instant payment(Round round) {
        return at(round.bidDate(), 14);
    }

    /** The round has closed, and the holders state what had been paid. */
    static Instant booksClosed(Round round) {
        return at(round.bidDate().plusDays(1), 9);
    }

    /** Opening, clearing, approval and publication. */
    static Instant publication(Round round) {
        return at(round.bidDate().plusDays(1), 14);
    }

    /** The securities that are due after an award, and the closing of the books on them. */
    static Instant awardSecurities(Round round) {
        return at(round.bidDate().plusDays(1), 16);
    }

    /** The day on which a prequalification is completed in time: § 44 security at 9, application at 10, decision at 11. */
    static LocalDate completionInTime(Market market) {
        return market.firstDeliveryYear().firstDay().minusDays(1);
    }

    /** A month's prices and meter data come at 9, its determination at 12, and its clawback notice at 15. */
    static LocalDate monthEnd(YearMonth month) {
        return month.plusMonths(1).atDay(5);
    }

    /** Function tests are declared at 16 on the last month's end; the year's statement follows on this day. */
    static LocalDate yearEnd(DeliveryYear year) {
        return year.lastDay().plusDays(30);
    }

    static Instant at(LocalDate day, int hour) {
        return MarketTime.at(day, LocalTime.of(hour, 0));
    }
}
