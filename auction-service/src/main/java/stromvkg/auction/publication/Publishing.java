package stromvkg.auction.publication;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import stromvkg.auction.bid.CourtOrder;
import stromvkg.auction.bid.EarlierAwards;
import stromvkg.auction.bid.SealedBid;
import stromvkg.auction.clearing.ClearedRound;
import stromvkg.auction.clearing.Clearings;
import stromvkg.auction.participant.Participants;
import stromvkg.auction.round.AuctionRound;
import stromvkg.auction.round.RoundState;
import stromvkg.auction.round.RoundStatus;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.time.MarketClock;
import stromvkg.events.auction.BidAwarded;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;
import stromvkg.events.prequalification.BidderRecorded;
import stromvkg.events.prequalification.PlantRecorded;
import stromvkg.formats.document.German;
import stromvkg.rules.auction.AuctionCalendar;
import stromvkg.rules.auction.Fate;
import stromvkg.rules.auction.Ground;
import stromvkg.rules.auction.RoundResult;
import stromvkg.rules.auction.RoundTerms;
import stromvkg.rules.auction.SecurityAmounts;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Bid;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.PlantId;

/** § 51 and § 83(1): makes awards, lists them in public, and tells those whom they concern. */
@Component
class Publishing {
    private final Clearings clearings;
    private final Participants participants;
    private final PublishedAwards published;
    private final EarlierAwards earlierAwards;
    private final Commands commands;
    private final EventLog log;
    private final Notices notices;
    private final MarketClock clock;
    private final Market market;

    Publishing(
            Clearings clearings,
            Participants participants,
            PublishedAwards published,
            EarlierAwards earlierAwards,
            Commands commands,
            EventLog log,
            Notices notices,
            MarketClock clock,
            Market market) {
        this.clearings = clearings;
        this.participants = participants;
        this.published = published;
        this.earlierAwards = earlierAwards;
        this.commands = commands;
        this.log = log;
        this.notices = notices;
        this.clock = clock;
        this.market = market;
    }

    /** Awards and rejections go out in the order of the bids' ids, so that their order gives no rank away. */
    void publish(RoundState round) {
        clearings.requireCurrent(round.require("publication", RoundStatus.APPROVED));
        ClearedRound cleared = clearings.stored(round);
        RoundResult result = cleared.result();
        LocalDate today = clock.today();
        commands.send(new AuctionRound.Publish(
                round.id(),
                new RoundState.Outcome(
                        today,
                        notifiedOn(today),
                        result.lowestPrice(),
                        result.highestPrice(),
                        result.lotSeed(),
                        cleared.clearing().asPastRound())));
        int number = 0;
        for (Obligation obligation : cleared.clearing().obligations().stream()
                .sorted(Comparator.comparing(one -> one.bid().value()))
                .toList()) {
            BidAwarded award = award(round, obligation, ++number, today);
            commands.send(new SealedBid.Award(obligation.bid(), award));
            list(round, award, false);
        }
        result.bids().stream()
                .filter(bid -> !bid.isAwarded())
                .sorted(Comparator.comparing(bid -> bid.bid().value()))
                .forEach(bid -> commands.send(new SealedBid.Reject(
                        bid.bid(),
                        bid.fate() == Fate.EXCLUDED,
                        bid.grounds().stream()
                                .anyMatch(ground ->
                                        Coded.parse(Ground.class, ground).excludesBidder()),
                        today)));
        cleared.bids().stream()
                .map(Bid::bidder)
                .distinct()
                .forEach(bidder -> notices.tell(
                        Party.of(bidder),
                        new Wording(
                                "Das Ergebnis der Ausschreibung " + round.id() + " und Ihr Bescheid liegen vor.",
                                "The result of round " + round.id() + " and your notice are out."),
                        ApiClient.path("/api/v1/rounds/{}/award-notice", round.id())));
    }

    /** Refuses an order that the platform could not carry out. */
    void checkOrder(RoundState round, BidId id, CourtOrder order) {
        List<Finding> defects = new ArrayList<>();
        String section = market.part(RoundTerms.PART).section("court-order");
        if (Stream.of(order.court(), order.fileNumber(), order.reasons()).anyMatch(String::isBlank)) {
            defects.add(Finding.of("missing-field", "An order names its court, its file number and its reasons."));
        }
        if (order.finalSince().isAfter(clock.today())
                || order.finalSince().isBefore(round.outcome().publishedOn())) {
            defects.add(Finding.of(
                            "order-not-final", "The decision must have become final between the publication and today.")
                    .under(section)
                    .at("finalSince"));
        }
        Bid bid = clearings.stored(round).bid(id);
        if (!round.terms(market).termsYears().contains(bid.termYears())) {
            defects.add(Finding.of("term-not-offered", "The round offered no term of " + bid.termYears() + " years.")
                    .under(section));
        }
        earlierAwards
                .standingFor(bid.members().stream()
                        .map(member -> member.plant().id())
                        .toList())
                .forEach((plant, won) -> defects.add(Ground.ALREADY_AWARDED.finding(
                        market.rulebook(), "Plant " + plant + " holds an award of round " + won + ".")));
        Refusal.ifAny(defects);
    }

    /** § 83(1) sentence 4: beyond the round's volume, and without touching any other award. */
    void awardOnOrder(RoundState round, BidId id, String confirmedBy) {
        ClearedRound cleared = clearings.stored(round);
        Obligation obligation = round.terms(market)
                .obligation(cleared.bid(id), cleared.resultOf(id).hasSouthBonus());
        BidAwarded award = award(round, obligation, published.of(round.id()).size() + 1, clock.today());
        commands.send(new SealedBid.ConfirmCourtOrder(id, award, confirmedBy));
        list(round, award, true);
        notices.tell(
                Party.of(obligation.bidder()),
                new Wording(
                        "Ihr Gebot " + id + " hat auf gerichtliche Entscheidung einen Zuschlag erhalten.",
                        "Your bid " + id + " was awarded on a court's order."),
                ApiClient.path("/api/v1/rounds/{}/award-notice", round.id()));
    }

    private BidAwarded award(RoundState round, Obligation obligation, int number, LocalDate today) {
        SecurityAmounts amounts = new SecurityAmounts(market.rulebook());
        return new BidAwarded(
                obligation,
                String.format(Locale.ROOT, "%s-Z%04d", round.id(), number),
                round.bidDate(),
                today,
                notifiedOn(today),
                amounts.realisation(obligation),
                amounts.performance(obligation));
    }

    /** § 51(1) for the public, § 51(3) for the TSO. */
    private void list(RoundState round, BidAwarded award, boolean byCourtOrder) {
        Obligation obligation = award.obligation();
        Map<PlantId, PlantRecorded> records = participants.plants(
                obligation.members().stream().map(member -> member.plant().id()).toList(), round.bidDate());
        List<PublishedAward.Site> sites = obligation.members().stream()
                .map(member -> {
                    PlantRecorded recorded =
                            Objects.requireNonNull(records.get(member.plant().id()));
                    return new PublishedAward.Site(
                            member.plant().id(),
                            member.plant().technology(),
                            recorded.site(),
                            Stream.concat(
                                            Stream.ofNullable(recorded.mastrNumber()),
                                            recorded.furtherMastrNumbers().stream())
                                    .toList(),
                            member.reducedMw());
                })
                .toList();
        String name = participants
                .bidder(obligation.bidder(), award.publishedOn())
                .map(BidderRecorded::name)
                .orElse(obligation.bidder().value());
        log.record(
                "published-award",
                obligation.bid(),
                new PublishedAward(
                        award.awardNumber(),
                        round.id(),
                        obligation.bid(),
                        name,
                        obligation.controlZone(),
                        obligation.reducedMw(),
                        obligation.termYears(),
                        sites,
                        award.publishedOn(),
                        award.notifiedOn(),
                        byCourtOrder));
        String plants = sites.size() > 1
                ? "Pool"
                : sites.get(0).mastrNumbers().stream()
                        .findFirst()
                        .orElse(sites.get(0).plant().value());
        notices.tell(
                Party.of(obligation.controlZone()),
                new Wording(
                        "Zuschlag " + award.awardNumber() + " an " + name + " (" + plants + "), Kapazitätsvergütung "
                                + German.money(obligation.annualRemuneration()) + " im Jahr.",
                        "Award " + award.awardNumber() + " to " + name + " (" + plants + "), with a remuneration of "
                                + obligation.annualRemuneration() + " € a year."),
                ApiClient.path("/api/v1/public/rounds/{}/result", round.id()));
    }

    private LocalDate notifiedOn(LocalDate publishedOn) {
        return new AuctionCalendar(market).deemedNotifiedOn(publishedOn);
    }
}
