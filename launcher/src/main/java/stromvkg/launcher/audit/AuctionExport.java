package stromvkg.launcher.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import stromvkg.auction.clearing.ClearedRound;
import stromvkg.auction.publication.PublicResult;
import stromvkg.auction.publication.PublishedAward;
import stromvkg.auction.readings.PublicReadings;
import stromvkg.auction.round.RoundDraft;
import stromvkg.auction.round.RoundNotice;
import stromvkg.auction.round.RoundStatus;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.formats.cases.AuctionCase;
import stromvkg.formats.cases.CaseBid;
import stromvkg.formats.cases.CaseRound;
import stromvkg.formats.json.Json;
import stromvkg.launcher.up.Platform;
import stromvkg.platform.gateway.MarketInfo;
import stromvkg.rules.auction.Circumstances;
import stromvkg.rules.auction.Ground;
import stromvkg.rules.auction.RoundResult;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.market.Bid;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.readings.ReadingsHistory;

/** A platform's published rounds as a case that clears to the same results. A bidder appears under its id. */
final class AuctionExport {
    private static final Caller EXPORTER = Caller.staff("export", Role.REGULATOR);

    private AuctionExport() {}

    static AuctionCase read(Platform platform) {
        ApiClient api = platform.as(EXPORTER);
        MarketInfo market = api.get("/api/v1/public/market").as(MarketInfo.class);
        List<CaseRound> rounds = new ArrayList<>();
        List<CaseBid> bids = new ArrayList<>();
        Map<PlantId, RoundId> derivedAwards = new HashMap<>();
        for (RoundId round : published(api)) {
            ClearedRound cleared = cleared(api, round);
            RoundDraft draft = Json.MAPPER.treeToValue(
                    api.get("/api/v1/admin/rounds/{}", round).json().get("draft"), RoundDraft.class);
            rounds.add(new CaseRound(draft.round(round), cleared.result().lotSeed()));
            List<PublishedAward> awards = api.get("/api/v1/public/rounds/{}/result", round)
                    .as(PublicResult.class)
                    .awards();
            Set<BidId> ordered = awards.stream()
                    .filter(PublishedAward::byCourtOrder)
                    .map(PublishedAward::bid)
                    .collect(Collectors.toSet());
            cleared.bids().forEach(bid -> bids.add(caseBid(cleared, bid, ordered.contains(bid.id()), derivedAwards)));
            awards.forEach(award -> award.plants().forEach(site -> derivedAwards.put(site.plant(), round)));
        }
        Map<PlantId, Plant> plants = new LinkedHashMap<>();
        Map<BidderId, String> bidders = new LinkedHashMap<>();
        bids.stream()
                .flatMap(entry -> entry.bid().members().stream())
                .map(Bid.Member::plant)
                .forEach(plant -> {
                    plants.putIfAbsent(plant.id(), plant);
                    bidders.putIfAbsent(plant.bidder(), plant.bidder().value());
                });
        return new AuctionCase(
                new Market(market.rulebook(), market.firstDeliveryYear(), readings(platform)),
                rounds,
                bidders,
                List.copyOf(plants.values()),
                bids);
    }

    static ReadingsHistory readings(Platform platform) {
        return platform.as(EXPORTER)
                .get("/api/v1/public/readings")
                .as(PublicReadings.class)
                .history();
    }

    /** As the service stored them. A case gives each the same, but for the wording of the findings that it cannot derive. */
    static List<RoundResult> results(Platform platform) {
        ApiClient api = platform.as(EXPORTER);
        return published(api).stream()
                .map(round -> cleared(api, round).result())
                .toList();
    }

    private static CaseBid caseBid(
            ClearedRound cleared, Bid bid, boolean courtOrder, Map<PlantId, RoundId> derivedAwards) {
        List<Finding> further = cleared.furtherGrounds().getOrDefault(bid.id(), List.of());
        Predicate<Finding> unpaid = finding -> finding.code().equals(Ground.UNPAID.code()) && finding.place() == null;
        Set<PlantId> freed = new HashSet<>();
        Map<PlantId, RoundId> obliged = new HashMap<>();
        for (Bid.Member member : bid.members()) {
            PlantId plant = member.plant().id();
            RoundId actual = cleared.awardedPlants().get(plant);
            if (actual == null && derivedAwards.containsKey(plant)) {
                freed.add(plant);
            } else if (actual != null && !actual.equals(derivedAwards.get(plant))) {
                obliged.put(plant, actual);
            }
        }
        List<Ground> grounds = further.stream()
                .filter(unpaid.negate())
                .map(finding -> Coded.parse(Ground.class, finding.code()))
                .distinct()
                .toList();
        return new CaseBid(
                bid, further.stream().noneMatch(unpaid), new Circumstances(grounds, courtOrder, freed, obliged));
    }

    /** In the order of their clearing. */
    private static List<RoundId> published(ApiClient api) {
        return api.getAll("/api/v1/public/rounds", RoundNotice.class).stream()
                .filter(notice -> notice.status() == RoundStatus.PUBLISHED)
                .map(RoundNotice::round)
                .toList();
    }

    private static ClearedRound cleared(ApiClient api, RoundId round) {
        return api.get("/api/v1/admin/rounds/{}/clearing/record", round).as(ClearedRound.class);
    }
}
