package stromvkg.auction.round;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.json.Json;
import stromvkg.rules.auction.AuctionCalendar;
import stromvkg.rules.auction.RoundTerms;
import stromvkg.rules.auction.SecurityAmounts;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.ClassParameters;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Round;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.market.Technology;
import tools.jackson.databind.JsonNode;

/**
 * § 35(2): the public notice of a round.
 *
 * @param closesAt the first instant at which a bid is late
 * @param resultBy the last day for the result, where the law sets one
 * @param volumeRmw after any carry-over
 * @param maxPrice by term in years
 * @param baselineMethod absent where the method that the TSOs publish under § 72 applies
 * @param securities by term in years
 * @param receiptKey the JWK that checks the round's receipts
 */
public record RoundNotice(
        RoundId round,
        RoundKind kind,
        RoundStatus status,
        LocalDate announcedOn,
        LocalDate bidDate,
        Instant closesAt,
        @Nullable LocalDate resultBy,
        List<Integer> termsYears,
        ReducedMw volumeRmw,
        Derivation volumeDerivation,
        Map<Technology, ClassParameters> classes,
        Map<Integer, Money> maxPrice,
        @Nullable ReducedMw loadAllowanceRmw,
        Map<String, ReducedMw> entryCapacityRmw,
        @Nullable String baselineMethod,
        String procedure,
        Map<Integer, Securities> securities,
        Money fee,
        String lotSeedHash,
        JsonNode receiptKey,
        @Nullable String lateReason) {

    private static final String PROCEDURE =
            "Bids are placed and withdrawn only on this platform, signed in as a user of the bidder, until 24:00 German time"
                    + " on the bid date. The fee and the bid security are due by the same time.";

    /**
     * § 35(2) Nr. 8.
     *
     * @param realisationMultiple the realisation security, in annual remunerations; the § 44 security is one
     */
    public record Securities(Money bidSecurityPerRmw, BigDecimal realisationMultiple) {}

    /** Until the result is out, the public learns only that the bidding has ended. */
    static RoundNotice of(RoundState state, Market market) {
        RoundTerms terms = state.terms(market);
        Round round = terms.round();
        RoundState.Announcement announced = state.announced();
        SecurityAmounts amounts = new SecurityAmounts(market.rulebook());
        Map<Integer, Securities> securities = new TreeMap<>();
        round.maxPrice()
                .forEach((years, maximum) -> securities.put(
                        years,
                        new Securities(
                                amounts.bid(maximum, new ReducedMw(BigDecimal.ONE)),
                                terms.law()
                                        .figure("realisation-multiple")
                                        .row(years)
                                        .decimal())));
        RoundStatus status = state.status() == RoundStatus.BIDDING || state.status() == RoundStatus.PUBLISHED
                ? state.status()
                : RoundStatus.CLOSED;
        return new RoundNotice(
                round.id(),
                round.kind(),
                status,
                announced.announcedOn(),
                round.bidDate(),
                MarketTime.endOf(round.bidDate()),
                new AuctionCalendar(market).datesOf(round).resultBy(),
                terms.termsYears(),
                announced.volume().rmw(),
                announced.volume().derivation(),
                new TreeMap<>(round.classes()),
                new TreeMap<>(round.maxPrice()),
                round.loadAllowanceRmw(),
                new TreeMap<>(round.entryCapacityRmw()),
                state.draft().baselineMethod(),
                PROCEDURE,
                securities,
                announced.fee(),
                announced.lotSeedHash(),
                Json.tree(announced.receiptKey()),
                announced.lateReason());
    }
}
