package stromvkg.rules.auction;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.calendar.MarketCalendar;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Round;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.rulebook.Figure;
import stromvkg.rules.rulebook.RulebookPart;

/** §§ 4 to 6, 23, 35 and 51: the rounds that the law provides for, and the dates around each. */
public final class AuctionCalendar {
    private final Market market;
    private final RulebookPart law;

    /**
     * The last days for the regulator's duties in a round.
     *
     * @param factorsBy absent where the law itself has the factors
     * @param resultBy absent where the text sets no period
     */
    public record Dates(
            @Nullable LocalDate factorsBy,
            LocalDate noticeBy,
            @Nullable LocalDate resultBy) {}

    public AuctionCalendar(Market market) {
        this.market = market;
        this.law = market.part(RoundTerms.PART);
    }

    /** In clearing order, with what the law fixes. The third long-duration round is held only if volume is left. */
    public List<Round> statutoryRounds() {
        List<Round> rounds = new ArrayList<>();
        for (Figure date : law.figure("long-duration-bid-dates").list()) {
            rounds.add(
                    round("LZ" + (rounds.size() + 1), RoundKind.LONG_DURATION, date, volume("long-duration-volume")));
        }
        Figure generationDate = law.figure("generation-bid-date");
        rounds.add(round("LZ" + (rounds.size() + 1), RoundKind.LONG_DURATION, generationDate, null));
        rounds.add(round("EZ1", RoundKind.GENERATION, generationDate, volume("generation-volume")));
        List<Figure> capacityDates = law.figure("capacity-bid-dates").list();
        for (int index = 0; index < capacityDates.size(); index++) {
            rounds.add(round("KA" + (index + 1), RoundKind.CAPACITY, capacityDates.get(index), null));
        }
        return rounds;
    }

    public Dates datesOf(Round round) {
        LocalDate noticeBy =
                round.bidDate().minusWeeks(law.figure("notice-period").integer());
        LocalDate factorsBy = noticeBy.minusWeeks(
                law.find("factor-publication-period").map(Figure::integer).orElse(0));
        boolean regularLongDuration = round.kind() == RoundKind.LONG_DURATION && round.volumeRmw() != null;
        String row = regularLongDuration || round.kind() == RoundKind.GENERATION
                ? round.kind().code()
                : "other";
        LocalDate resultBy = law.find("publication-period")
                .map(weeks -> round.bidDate().plusWeeks(weeks.row(row).integer()))
                .orElse(null);
        return new Dates(round.kind() == RoundKind.LONG_DURATION ? null : factorsBy, noticeBy, resultBy);
    }

    /** § 51(2): the day from which an award's deadlines run. */
    public LocalDate deemedNotifiedOn(LocalDate publishedOn) {
        return publishedOn.plusWeeks(law.figure("deemed-notified-after").integer());
    }

    /** § 50(3): the last day for a bidder's documents on its owners. */
    public LocalDate ownershipDocumentsBy(LocalDate requestedOn) {
        return MarketCalendar.of(market)
                .lastDayToAct(requestedOn.plusWeeks(
                        law.figure("ownership-documents-period").integer()));
    }

    private ReducedMw volume(String figure) {
        return new ReducedMw(law.figure(figure).decimal());
    }

    private Round round(String id, RoundKind kind, Figure date, @Nullable ReducedMw volume) {
        return new Round(
                new RoundId(id), kind, market.shifted(date.date()), volume, Map.of(), Map.of(), null, Map.of());
    }
}
