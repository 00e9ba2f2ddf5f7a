package stromvkg.launcher.play;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import stromvkg.chassis.client.ApiClient;
import stromvkg.formats.cases.MarketCase;
import stromvkg.formats.cases.PlantSeries;
import stromvkg.launcher.settle.CaseYear;
import stromvkg.rules.availability.BidGroup;
import stromvkg.rules.availability.Participation;
import stromvkg.rules.availability.ProvedCapacity;
import stromvkg.rules.availability.WindowChoice;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Correction;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prices.PricedDays;
import stromvkg.rules.prices.Quotes;
import tools.jackson.databind.JsonNode;

/**
 * A TSO publishes each month's prices before it begins. After it, the providers deliver their meter data, the TSOs
 * theirs, and the month is determined. Function tests are declared at the end of each year.
 */
record AvailabilitySteps(List<CaseYear> years) implements Steps {
    private static final String BACK_OFFICE = "/api/v1/backoffice";
    private static final ControlZone PUBLISHER = ControlZone.AMPRION;

    /** Far enough back for a quote that stands in. */
    private static final int DAYS_OF_EARLIER_QUOTES = 14;

    private static final int PLANTS_PER_FILE = 100;

    @Override
    public void plan(MarketCase market, Agenda agenda) {
        Set<PlantId> serving = years.stream()
                .flatMap(year -> year.participations().stream())
                .flatMap(bid -> bid.plants().stream())
                .collect(Collectors.toSet());
        List<Plant> plants = market.auctions().plants().stream()
                .filter(plant -> serving.contains(plant.id()))
                .toList();
        for (CaseYear played : years) {
            DeliveryYear year = played.year();
            Refusal.ifAny(PricedDays.defects(
                    market.market().rulebook(), year, market.prices(), new Quotes(market.gas(), market.co2())));
            year.months().forEach(month -> planMonth(market, plants, month, agenda));
            List<BidGroup> groups = BidGroup.of(played.participations());
            groups.forEach(group -> requireOneDeclaration(group, played));
            agenda.at(
                    Timetable.monthEnd(YearMonth.from(year.lastDay())),
                    16,
                    "declare the function tests of " + year,
                    stage -> stage.forEach(groups, group -> declare(group, played, stage)));
        }
    }

    private static void planMonth(MarketCase market, List<Plant> plants, YearMonth month, Agenda agenda) {
        agenda.at(
                month.atDay(1).minusDays(1),
                8,
                "publish the prices of " + month,
                stage -> publishPrices(market, month, stage));
        agenda.at(
                Timetable.monthEnd(month),
                9,
                "deliver the meter data of " + month,
                stage -> deliver(market, plants, month, stage));
        agenda.at(
                Timetable.monthEnd(month),
                12,
                "determine " + month,
                stage -> stage.tso(PUBLISHER, 1)
                        .post(BACK_OFFICE + "/availability-months/" + month + "/determination-requests")
                        .ok());
    }

    private static void publishPrices(MarketCase market, YearMonth month, Stage stage) {
        LocalDate from = month.atDay(1).minusDays(DAYS_OF_EARLIER_QUOTES);
        LocalDate to = month.atEndOfMonth();
        publish(
                stage,
                "/quotes/gas?name=gas-" + month + ".csv",
                SeriesCsv.ofQuotes("gas_day,eur_per_mwh", market.gas().subMap(from, to)));
        publish(
                stage,
                "/quotes/co2?name=co2-" + month + ".csv",
                SeriesCsv.ofQuotes("trading_day,eur_per_t", market.co2().subMap(from, to)));
        publish(
                stage,
                "/day-ahead-prices?name=prices-" + month + ".csv",
                SeriesCsv.of(Map.of("eur_per_mwh", market.prices().slice(Span.ofMonth(month)))));
    }

    private static void publish(Stage stage, String route, byte[] file) {
        ApiClient tso = stage.tso(PUBLISHER, 1);
        send(tso, BACK_OFFICE + route, file, () -> tso);
    }

    /** A case's values are given, so the TSO accepts any that wait for its review. */
    private static void send(ApiClient sender, String path, byte[] file, Supplier<ApiClient> reviewer) {
        JsonNode upload = sender.post(path, file).ok().json();
        if (upload.path("status").asString().equals("waiting")) {
            reviewer.get()
                    .post(
                            BACK_OFFICE + "/uploads/" + upload.path("id").asString() + "/review",
                            Map.of("accepted", true, "reason", "The case gives these values."))
                    .ok();
        }
    }

    /** With the first month comes all that lies before it, for baselines and function tests. */
    private static void deliver(MarketCase market, List<Plant> plants, YearMonth month, Stage stage) {
        DeliveryYear year = market.market().firstDeliveryYear();
        Span own = Span.ofMonth(month);
        Span span = own.start().equals(year.span().start())
                ? new Span(year.plus(-3).span().start(), own.end())
                : own;
        Series index = market.term().intradayIndex().slice(own);
        if (!index.isEmpty()) {
            publish(stage, "/intraday-index?name=index-" + month + ".csv", SeriesCsv.of(Map.of("eur_per_mwh", index)));
        }
        stage.forEach(
                plants.stream().collect(Collectors.groupingBy(Plant::bidder)).entrySet(),
                provider -> provider.getValue().stream()
                        .collect(Collectors.groupingBy(Plant::controlZone, TreeMap::new, Collectors.toList()))
                        .forEach((zone, inZone) -> upload(
                                stage,
                                stage.bidder(provider.getKey()),
                                "/api/v1/meter-data?name=meters-" + month + ".csv",
                                inZone,
                                market.meters(),
                                span,
                                "MW")));
        plants.stream()
                .collect(Collectors.groupingBy(Plant::controlZone, TreeMap::new, Collectors.toList()))
                .forEach((zone, inZone) -> {
                    ApiClient tso = stage.tso(zone, 1);
                    List<Plant> loads = inZone.stream()
                            .filter(plant -> plant.technology().hasBaseline())
                            .toList();
                    upload(
                            stage,
                            tso,
                            BACK_OFFICE + "/baselines?name=baselines-" + month + ".csv",
                            loads,
                            market.baselines(),
                            span,
                            "MW");
                    upload(
                            stage,
                            tso,
                            BACK_OFFICE + "/grid-fees?name=grid-fees-" + month + ".csv",
                            inZone,
                            market.gridFees(),
                            own,
                            "EUR/MWh");
                    Set<PlantId> ids = inZone.stream().map(Plant::id).collect(Collectors.toSet());
                    List<Map<String, Object>> corrections = market.corrections().stream()
                            .filter(correction -> ids.contains(correction.plant())
                                    && correction.span().intersection(span).size() > 0)
                            .map(correction ->
                                    report(correction, correction.span().intersection(span)))
                            .toList();
                    if (!corrections.isEmpty()) {
                        tso.post(BACK_OFFICE + "/corrections", Map.of("corrections", corrections))
                                .ok();
                    }
                });
    }

    private static void upload(
            Stage stage,
            ApiClient sender,
            String path,
            List<Plant> plants,
            PlantSeries source,
            Span span,
            String unit) {
        for (int from = 0; from < plants.size(); from += PLANTS_PER_FILE) {
            Map<String, Series> columns = new LinkedHashMap<>();
            for (Plant plant : plants.subList(from, Math.min(plants.size(), from + PLANTS_PER_FILE))) {
                source.of(plant.id())
                        .map(series -> series.slice(span))
                        .filter(series -> !series.isEmpty())
                        .ifPresent(series -> columns.put(plant.id() + " [" + unit + "]", series));
            }
            if (!columns.isEmpty()) {
                send(
                        sender,
                        path,
                        SeriesCsv.of(columns),
                        () -> stage.tso(plants.get(0).controlZone(), 1));
            }
        }
    }

    private static Map<String, Object> report(Correction correction, Span span) {
        return new TreeMap<>(Map.of(
                "plant",
                correction.plant(),
                "start",
                span.start(),
                "end",
                span.end(),
                "kind",
                correction.kind(),
                "mw",
                correction.mw().abs()));
    }

    /** § 69(2): the platform takes one declaration for all bids on a plant. */
    private static void requireOneDeclaration(BidGroup group, CaseYear year) {
        if (group.bids().stream()
                        .map(bid -> year.window(bid.bid()) instanceof WindowChoice.None)
                        .distinct()
                        .count()
                > 1) {
            throw PlayedYears.notPlayable(
                    "bid " + group.bids().get(0).bid(),
                    "Of the bids that share its plants, some name a function test for " + year.year()
                            + " and some none.");
        }
    }

    private static void declare(BidGroup group, CaseYear year, Stage stage) {
        // A given start holds for the whole group, so it comes before a proposed one.
        for (Participation bid : group.bids().stream()
                .sorted(Comparator.comparing(each -> !(year.window(each.bid()) instanceof WindowChoice.Declared)))
                .toList()) {
            ApiClient provider = stage.bidder(bid.bidder());
            String test = ApiClient.path("/api/v1/function-tests/{}/{}", year.year(), bid.bid());
            WindowChoice choice = year.window(bid.bid());
            QuarterHour start = choice instanceof WindowChoice.Declared declared
                    ? declared.start()
                    : choice instanceof WindowChoice.Best
                            ? provider.get(test + "/proposal")
                                    .as(ProvedCapacity.class)
                                    .start()
                            : null;
            if (start != null) {
                provider.post(test + "/declaration", Map.of("start", start)).ok();
                return;
            }
        }
    }
}
