package stromvkg.launcher.play;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.formats.cases.AuctionCase;
import stromvkg.formats.cases.CaseRound;
import stromvkg.formats.cases.MarketCase;
import stromvkg.rules.common.Coded;
import stromvkg.rules.market.Bid;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.market.Technology;
import stromvkg.rules.prequalification.CompletionTimetable;
import stromvkg.rules.prequalification.PrequalificationKind;
import stromvkg.rules.settlement.SettlementRules;
import tools.jackson.databind.JsonNode;

/**
 * Registers the bidders and plants, has them prequalified for each capacity round, and completes the awards.
 *
 * <p>Every prequalification is provisional, so that any award can be completed late or never. No pool is registered:
 * a case forms its pools in the bids, where the auction judges them.
 */
final class PrequalificationSteps implements Steps {
    static final Map<String, Object> GRANT =
            new TreeMap<>(Map.of("grant", true, "reasons", Placeholders.TEXT, "doubtsSettledBy", Placeholders.TEXT));
    private static final Map<String, Object> REFUSAL =
            new TreeMap<>(Map.of("grant", false, "reasons", "The case does not have the requirements met."));

    @Override
    public void plan(MarketCase market, Agenda agenda) {
        AuctionCase auctions = market.auctions();
        stromvkg.rules.prequalification.Timetable timetable =
                new stromvkg.rules.prequalification.Timetable(market.market());
        Map<LocalDate, Set<Plant>> applying = new TreeMap<>();
        for (CaseRound round : auctions.rounds()) {
            if (round.round().kind() == RoundKind.CAPACITY) {
                Set<Plant> plants = applying.computeIfAbsent(round.round().bidDate(), date -> new LinkedHashSet<>());
                auctions.bidsIn(round.round().id())
                        .forEach(entry -> entry.bid().members().forEach(member -> plants.add(member.plant())));
            }
        }
        Instant registration = Stream.concat(
                        Stream.of(Timetable.registration(auctions)),
                        applying.keySet().stream()
                                .map(date -> Timetable.at(timetable.window(date).opensOn(), 9)))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        agenda.at(registration, "register bidders and plants", stage -> register(stage, auctions, applying.keySet()));
        applying.forEach((bidDate, plants) -> agenda.at(
                timetable.window(bidDate).opensOn(),
                10,
                "prequalify for the round of " + bidDate,
                stage -> prequalify(stage, plants, bidDate)));
        if (market.hasDelivery()) {
            planCompletions(market, agenda);
        }
    }

    private static void register(Stage stage, AuctionCase auctions, Set<LocalDate> bidDates) {
        bidDates.forEach(date -> stage.regulator(1)
                .post("/api/v1/admin/prequalification-windows", Map.of("bidDate", date))
                .ok());
        auctions.plants().stream()
                .filter(Plant::isAbroad)
                .forEach(plant -> stage.tso(plant.controlZone(), 1)
                        .put(
                                ApiClient.path("/api/v1/backoffice/cross-border-agreements/{}", plant.country()),
                                Map.of("reference", Placeholders.TEXT))
                        .ok());
        stage.forEach(
                auctions.plants().stream().map(Plant::bidder).distinct().toList(),
                bidder -> stage.bidder(bidder)
                        .put("/api/v1/bidder", Placeholders.bidder(auctions.nameOf(bidder)))
                        .ok());
        stage.forEach(auctions.plants(), plant -> {
            ApiClient bidder = stage.bidder(plant.bidder());
            String path = ApiClient.path("/api/v1/plants/{}", plant.id());
            bidder.put(path, Placeholders.plant(auctions.market(), plant)).ok();
            if (plant.technology() == Technology.SMALL_POOL) {
                bidder.put(
                                path + "/units",
                                Placeholders.units(plant, auctions.plants().indexOf(plant)))
                        .ok();
            }
            bidder.post(path + "/placeholder-evidence").ok();
        });
    }

    /** A bidder's applications share a path, so they are made one after another. */
    private static void prequalify(Stage stage, Set<Plant> plants, LocalDate bidDate) {
        stage.forEach(
                plants.stream().collect(Collectors.groupingBy(Plant::bidder)).values(),
                own -> own.forEach(plant -> {
                    Reply reply = stage.bidder(plant.bidder())
                            .post(
                                    "/api/v1/applications",
                                    new TreeMap<>(Map.of(
                                            "plant",
                                            plant.id(),
                                            "kind",
                                            PrequalificationKind.PROVISIONAL,
                                            "bidDate",
                                            bidDate,
                                            "consent",
                                            true)));
                    if (!reply.codes().contains("already-prequalified")) {
                        JsonNode made = reply.json();
                        stage.tso(plant.controlZone(), 1)
                                .post(
                                        ApiClient.path(
                                                "/api/v1/backoffice/applications/{}/decision",
                                                made.at("/application/id")),
                                        made.at("/assessment/defects").isEmpty() ? GRANT : REFUSAL)
                                .ok();
                    }
                }));
    }

    /** For what is never completed no application is made, and the play lasts until its whole penalty is claimed. */
    private static void planCompletions(MarketCase market, Agenda agenda) {
        Fates fates = new Fates(market);
        Map<LocalDate, List<Bid>> byDay = new TreeMap<>();
        fates.bids()
                .forEach(bid -> fates.completedOn(bid)
                        .ifPresent(day -> byDay.computeIfAbsent(day, key -> new ArrayList<>())
                                .add(bid)));
        byDay.forEach((day, bids) -> {
            Set<BidId> obligations = fates.withParts(bids);
            agenda.at(day, 10, "apply for completion on " + day, stage -> eachOpen(stage, obligations, Open::submit));
            agenda.at(day, 11, "accept the completions of " + day, stage -> eachOpen(stage, obligations, Open::accept));
        });
        if (fates.bids().stream()
                .anyMatch(bid -> bid.termYears() > 1 && fates.completedOn(bid).isEmpty())) {
            List<LocalDate> steps = SettlementRules.of(market.market())
                    .nonRealisationPenalty()
                    .stepStarts(new CompletionTimetable(market.market()).deadline(false));
            agenda.at(steps.get(steps.size() - 1), 6, "wait for the last step of the penalty", Stage::sync);
        }
    }

    private static void eachOpen(Stage stage, Set<BidId> bids, Consumer<Open> action) {
        stage.forEach(
                stage.auditor().getAll("/api/v1/backoffice/completions", JsonNode.class).stream()
                        .filter(row -> Set.of("awaited", "applied")
                                .contains(row.get("status").asString()))
                        .filter(row -> Stream.of("follows", "replacedSince").noneMatch(row.get("award")::hasNonNull))
                        .map(row -> new Open(
                                stage,
                                new BidId(row.get("bid").asString()),
                                new BidderId(row.get("bidder").asString()),
                                Coded.parse(
                                        ControlZone.class,
                                        row.get("controlZone").asString())))
                        .filter(open -> bids.contains(open.bid()))
                        .toList(),
                action);
    }

    /** A completion that waits for papers of its own, or for the decision on them. */
    private record Open(Stage stage, BidId bid, BidderId bidder, ControlZone zone) {
        void submit() {
            stage.bidder(bidder)
                    .post(ApiClient.path("/api/v1/completions/{}/submissions", bid), Map.of())
                    .ok();
        }

        void accept() {
            stage.tso(zone, 1)
                    .post(ApiClient.path("/api/v1/backoffice/completions/{}/decision", bid), GRANT)
                    .ok();
        }
    }
}
