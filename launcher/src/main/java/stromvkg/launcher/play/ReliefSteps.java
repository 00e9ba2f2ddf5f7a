package stromvkg.launcher.play;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.formats.cases.MarketCase;
import stromvkg.launcher.settle.CaseYear;
import stromvkg.rules.availability.Commitment;
import stromvkg.rules.availability.ForceMajeure;
import stromvkg.rules.availability.OutageRules;
import stromvkg.rules.availability.Participation;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;

/** Outages are applied for on the last day, and force majeure is notified on its first. The TSO agrees at once. */
record ReliefSteps(List<CaseYear> years) implements Steps {
    @Override
    public void plan(MarketCase market, Agenda agenda) {
        for (CaseYear year : years) {
            planOutages(market, year, agenda);
            market.term().forceMajeure().stream()
                    .filter(event -> during(event, year).size() > 0
                            && serving(year, event.plant()).isPresent())
                    .collect(Collectors.groupingBy(
                            event -> during(event, year).start().day()))
                    .forEach((day, events) -> agenda.at(
                            day,
                            18,
                            "recognise the force majeure of " + day,
                            stage -> events.forEach(event -> recognise(stage, year, event))));
        }
    }

    private static void planOutages(MarketCase market, CaseYear year, Agenda agenda) {
        market.auctions().plants().stream()
                .filter(plant -> !year.outageMonths(plant.id()).isEmpty()
                        && serving(year, plant.id()).isPresent())
                .collect(Collectors.groupingBy(
                        plant -> year.outageMonths(plant.id()).get(0)))
                .forEach((first, plants) -> agenda.at(
                        OutageRules.lastDayToApply(market.market().rulebook(), first),
                        17,
                        "grant the outages from " + first,
                        stage -> plants.forEach(plant -> grant(stage, plant, year))));
    }

    /** A year ahead, a transfer may be still to come: then it is the operator who applies. */
    private static void grant(Stage stage, Plant plant, CaseYear year) {
        Map<String, Object> application =
                new TreeMap<>(Map.of("plant", plant.id(), "months", year.outageMonths(plant.id())));
        Reply reply =
                stage.bidder(serving(year, plant.id()).orElseThrow().bidder()).post("/api/v1/outages", application);
        if (!reply.isSuccess()) {
            reply = stage.bidder(plant.bidder()).post("/api/v1/outages", application);
        }
        stage.tso(plant.controlZone(), 1)
                .post(
                        ApiClient.path(
                                "/api/v1/backoffice/outages/{}/decision",
                                reply.json().required("id")),
                        Map.of("granted", true))
                .ok();
    }

    private static void recognise(Stage stage, CaseYear year, ForceMajeure event) {
        Participation obligation = serving(year, event.plant()).orElseThrow();
        Span span = during(event, year);
        Reply notice = stage.bidder(obligation.bidder())
                .post(
                        "/api/v1/force-majeure",
                        new TreeMap<>(Map.of(
                                "plant", event.plant(),
                                "start", span.start(),
                                "end", span.end(),
                                "share", event.share(),
                                "knownOn", span.start().day(),
                                "evidence", Placeholders.TEXT)));
        stage.tso(obligation.controlZone(), 1)
                .post(
                        ApiClient.path(
                                "/api/v1/backoffice/force-majeure/{}/decision",
                                notice.json().required("id")),
                        new TreeMap<>(
                                Map.of("recognised", true, "cause", Objects.requireNonNullElse(event.cause(), ""))))
                .ok();
    }

    private static Span during(ForceMajeure event, CaseYear year) {
        return event.span().intersection(year.year().span());
    }

    private static Optional<Participation> serving(CaseYear year, PlantId plant) {
        return year.participations().stream()
                .filter(bid -> bid instanceof Commitment && bid.plants().contains(plant))
                .findFirst();
    }
}
