package stromvkg.launcher.play;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import stromvkg.auction.bid.BidRequest;
import stromvkg.auction.bid.CourtOrder;
import stromvkg.auction.bid.Offer;
import stromvkg.auction.round.RoundDraft;
import stromvkg.chassis.client.ApiClient;
import stromvkg.formats.cases.AuctionCase;
import stromvkg.formats.cases.CaseBid;
import stromvkg.formats.cases.CaseRound;
import stromvkg.formats.cases.MarketCase;
import stromvkg.formats.json.Json;
import stromvkg.launcher.clear.RoundTables;
import stromvkg.rules.auction.AuctionCalendar;
import stromvkg.rules.auction.Declarations;
import stromvkg.rules.auction.Ground;
import stromvkg.rules.auction.MarketClearing;
import stromvkg.rules.auction.Regions;
import stromvkg.rules.auction.RoundResult;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Bid;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.Round;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;

/** Each round of the case is announced, bid in, opened, cleared, approved and published. */
final class AuctionSteps implements Steps {
    private static final int NOTICE_HOUR = 9;
    private static final String GIVEN = "Placeholder: the case takes this as given.";
    private static final String LATE_REASON = "Placeholder: the case's dates leave no time for an earlier notice.";

    @Override
    public void plan(MarketCase market, Agenda agenda) {
        AuctionCase auctions = market.auctions();
        AuctionCalendar calendar = new AuctionCalendar(auctions.market());
        Regions regions = new Regions(auctions.market().rulebook());
        refuseWhatCannotBePlayed(auctions);
        Instant volumesKnown = Instant.MIN;
        for (CaseRound entry : inClearingOrder(auctions)) {
            Round round = entry.round();
            Instant notice = Timetable.at(calendar.datesOf(round).noticeBy(), NOTICE_HOUR);
            if (round.kind() != RoundKind.CAPACITY && volumesKnown.isAfter(notice)) {
                notice = volumesKnown;
            }
            if (notice.isAfter(Timetable.bidding(round))) {
                throw Refusal.invalid(Finding.of("rounds-too-close", "The round's volume is not known by its bid date.")
                        .at("round " + round.id())
                        .withRemedy("Put it at least two days after the long-duration round before it."));
            }
            if (round.kind() == RoundKind.LONG_DURATION && round.volumeRmw() != null) {
                volumesKnown = Timetable.publication(round);
            }
            agenda.at(notice, "announce round " + round.id(), stage -> announce(stage, entry));
            agenda.at(
                    Timetable.bidding(round),
                    "bid in round " + round.id(),
                    stage -> bid(stage, auctions.bidsIn(round.id()), regions));
            agenda.at(
                    Timetable.publication(round),
                    "clear and publish round " + round.id(),
                    stage -> publish(stage, round, auctions.bidsIn(round.id())));
        }
    }

    @Override
    public void report(MarketCase market, Stage stage, Outcome outcome) {
        List<RoundResult> results = inClearingOrder(market.auctions()).stream()
                .map(entry -> stage.regulator(1)
                        .get(admin(entry.round().id(), "/clearing"))
                        .json()
                        .get("result"))
                .map(result -> Json.MAPPER.treeToValue(result, RoundResult.class))
                .toList();
        outcome.add("rounds", results, RoundTables.summary(results));
    }

    private static List<CaseRound> inClearingOrder(AuctionCase auctions) {
        return auctions.rounds().stream()
                .sorted(Comparator.comparing(CaseRound::round, MarketClearing.CLEARING_ORDER))
                .toList();
    }

    private static void announce(Stage stage, CaseRound entry) {
        RoundId round = entry.round().id();
        stage.regulator(1).put(admin(round, ""), RoundDraft.of(entry.round())).ok();
        stage.regulator(1)
                .post(
                        admin(round, "/announcement"),
                        new TreeMap<>(Map.of("lotSeed", entry.lotSeed(), "lateReason", LATE_REASON)))
                .ok();
    }

    private static void bid(Stage stage, List<CaseBid> bids, Regions regions) {
        Map<BidderId, List<Bid>> byBidder = bids.stream().map(CaseBid::bid).collect(Collectors.groupingBy(Bid::bidder));
        stage.forEach(
                byBidder.values(),
                own -> own.forEach(bid -> stage.bidder(bid.bidder())
                        .post(ApiClient.path("/api/v1/rounds/{}/bids", bid.round()), request(bid, regions))
                        .ok()));
    }

    /** A case takes declarations as given. */
    private static BidRequest request(Bid bid, Regions regions) {
        List<Offer.Line> plants = bid.members().stream()
                .map(member -> new Offer.Line(member.plant().id(), member.nominalMw(), member.factor(), null))
                .toList();
        return new BidRequest(
                bid.id(),
                plants,
                bid.value(),
                bid.termYears(),
                null,
                new Declarations(true, regions.standsInSouth(bid), true, true));
    }

    private static void refuseWhatCannotBePlayed(AuctionCase auctions) {
        Set<Plant> listed = new HashSet<>(auctions.plants());
        Refusal.ifAny(auctions.bids().stream()
                .filter(entry -> !entry.circumstances().freedPlants().isEmpty()
                        || !entry.circumstances().obligedPlants().isEmpty()
                        || entry.bid().members().stream().anyMatch(member -> !listed.contains(member.plant())))
                .map(entry -> Finding.of(
                                "not-playable",
                                "The columns earlier_award and offered_* record a history that a play cannot repeat.")
                        .at("bids.csv, bid " + entry.bid().id())
                        .withRemedy("Use clear or settle."))
                .toList());
        Refusal.ifAny(auctions.bids().stream()
                .map(CaseBid::bid)
                .filter(bid -> bid.members().stream()
                        .anyMatch(member -> !member.plant().bidder().equals(bid.bidder())))
                .map(bid -> Finding.of(
                                "not-playable",
                                "The pool's plants belong to several bidders, and the platform takes a pool only from its aggregator.")
                        .at("bids.csv, bid " + bid.id())
                        .withRemedy("Name the aggregator as the bidder of each of them in plants.csv."))
                .toList());
    }

    private static void exclude(Stage stage, Bid bid, Ground ground) {
        Map<String, Object> decision =
                new TreeMap<>(Map.of("ground", ground, "reasons", GIVEN, "evidence", GIVEN, "ministryConsent", GIVEN));
        decision.putAll(ground.excludesBidder() ? Map.of("bidder", bid.bidder()) : Map.of("bid", bid.id()));
        stage.regulator(1).post(admin(bid.round(), "/exclusions"), decision).ok();
    }

    private static void publish(Stage stage, Round setUp, List<CaseBid> bids) {
        RoundId round = setUp.id();
        stage.regulator(1).post(admin(round, "/opening")).ok();
        stage.regulator(2).post(admin(round, "/opening")).ok();
        bids.forEach(entry -> entry.circumstances().grounds().forEach(ground -> exclude(stage, entry.bid(), ground)));
        Map<String, String> trial = Map.of(
                "fingerprint",
                stage.regulator(1)
                        .post(admin(round, "/clearing"))
                        .json()
                        .get("fingerprint")
                        .asString());
        stage.regulator(3).post(admin(round, "/clearing/approvals"), trial).ok();
        stage.regulator(4).post(admin(round, "/clearing/approvals"), trial).ok();
        stage.regulator(1).post(admin(round, "/publication")).ok();
        bids.stream().filter(entry -> entry.circumstances().courtOrder()).forEach(entry -> {
            String order = ApiClient.path(
                    "/api/v1/admin/bids/{}/court-order", entry.bid().id());
            stage.regulator(1)
                    .put(order, new CourtOrder(GIVEN, GIVEN, MarketTime.dayOf(Timetable.publication(setUp)), GIVEN))
                    .ok();
            stage.regulator(2).post(order + "/confirmation").ok();
        });
    }

    private static String admin(RoundId round, String rest) {
        return ApiClient.path("/api/v1/admin/rounds/{}", round) + rest;
    }
}
