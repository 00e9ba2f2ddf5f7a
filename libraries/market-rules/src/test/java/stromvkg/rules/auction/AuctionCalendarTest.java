package stromvkg.rules.auction;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Round;
import stromvkg.rules.rulebook.Rulebook;

class AuctionCalendarTest {
    @Test
    void theActsRoundsWithTheirNoticesAndResults() {
        AuctionCalendar calendar = new AuctionCalendar(Market.statutory(Rulebook.STROMVKG_2026));
        assertThat(calendar.statutoryRounds())
                .extracting(round -> round.id() + " " + calendar.datesOf(round).noticeBy() + " " + round.bidDate() + " "
                        + calendar.datesOf(round).resultBy())
                .containsExactly(
                        "LZ1 2026-07-21 2026-09-08 2026-11-03",
                        "LZ2 2026-11-10 2026-12-29 2027-02-23",
                        "LZ3 2027-03-30 2027-05-18 2027-08-10",
                        "EZ1 2027-03-30 2027-05-18 2027-08-31",
                        "KA1 2027-10-13 2027-12-01 2028-02-23",
                        "KA2 2029-08-13 2029-10-01 2029-12-24");
    }

    @Test
    void theDraftsDatesMoveWithTheFirstDeliveryYear() {
        AuctionCalendar calendar = new AuctionCalendar(new Market(Rulebook.DRAFT_2026_04, new DeliveryYear(2024)));
        Round first = calendar.statutoryRounds().get(0);
        assertThat(first.bidDate()).isEqualTo("2019-09-01");
        assertThat(calendar.datesOf(first)).isEqualTo(new AuctionCalendar.Dates(null, LocalDate.of(2019, 7, 21), null));
    }
}
