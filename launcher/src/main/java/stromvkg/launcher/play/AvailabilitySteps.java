package stromvkg.launcher.play;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import stromvkg.chassis.client.ApiClient;
import stromvkg.formats.cases.CaseObligation;
import stromvkg.formats.cases.CaseRound;
import stromvkg.formats.cases.MarketCase;
import stromvkg.formats.cases.PlantSeries;
import stromvkg.launcher.clear.CaseClearing;
import stromvkg.rules.availability.OutageRules;
import stromvkg.rules.availability.ProvedCapacity;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Correction;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.Round;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.prices.PricedDays;
import stromvkg.rules.prices.Quotes;
import stromvkg.rules.rulebook.Rulebook;

/**
 * A TSO publishes each month's prices before it begins. After it, the providers deliver their meter data, the TSOs
 * theirs, and the month is determined. Outages are applied for on the last day, and function tests declared at the end.
 */
final class AvailabilitySteps implements Steps {
    private static final String BACK_OFFICE = "/api/v1/backoffice";
    private static final ControlZone PUBLISHER = ControlZone.AMPRION;

    /** Far enough back for a quote that stands in. */
    private static final int DAYS_OF_EARLIER_QUOTES = 14;

    private static final int PLANTS_PER_FILE = 100;

    @Override
    public void plan(MarketCase market, Agenda agenda) {
        if (!market.hasDelivery()) {
            return;
        }
        DeliveryYear year = market.market().firstDeliveryYear();
        Refusal.ifAny(PricedDays.defects(
                market.market().rulebook(), year, market.prices(), new Quotes(market.gas(), market.co2())));
        Set<RoundId> held = market.auctions().rounds().stream()
                .map(CaseRound::round)
                .filter(round -> round.bidDate().isBefore(year.firstDay()))
                .map(Round::id)
                .collect(Collectors.toSet());
        List<Obligation> awards = CaseClearing.of(market.auctions()).obligations().stream()
                .filter(award -> held.contains(award.round()))
                .toList();
        List<Plant> plants = awards.stream()
                .flatMap(award -> award.members().stream())
                .map(Obligation.Member::plant)
                .toList();
        for (YearMonth month : year.months()) {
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
                            .post(BACK_OFFICE + "/availability-months/" + month + "/determination")
                            .ok());
        }
        awards.forEach(award -> planOutage(market, award, agenda));
        agenda.at(
                Timetable.monthEnd(YearMonth.from(year.lastDay())),
                16,
                "declare the function tests of " + year,
                stage -> stage.forEach(
                        awards, award -> declare(market.obligation(award.bid()), year, stage.bidder(award.bidder()))));
    }

    private static void publishPrices(MarketCase market, YearMonth month, Stage stage) {
        ApiClient tso = stage.tso(PUBLISHER, 1);
        LocalDate from = month.atDay(1).minusDays(DAYS_OF_EARLIER_QUOTES);
        LocalDate to = month.atEndOfMonth();
        tso.post(
                        BACK_OFFICE + "/quotes/gas?name=gas-" + month + ".csv",
                        SeriesCsv.ofQuotes("gas_day,eur_per_mwh", market.gas().subMap(from, to)))
                .ok();
        tso.post(
                        BACK_OFFICE + "/quotes/co2?name=co2-" + month + ".csv",
                        SeriesCsv.ofQuotes("trading_day,eur_per_t", market.co2().subMap(from, to)))
                .ok();
        tso.post(
                        BACK_OFFICE + "/day-ahead-prices?name=prices-" + month + ".csv",
                        SeriesCsv.of(Map.of("eur_per_mwh", market.prices().slice(Span.ofMonth(month)))))
                .ok();
    }

    /** With the first month comes all that lies before it, for baselines and function tests. */
    private static void deliver(MarketCase market, List<Plant> plants, YearMonth month, Stage stage) {
        DeliveryYear year = market.market().firstDeliveryYear();
        Span own = Span.ofMonth(month);
        Span span = own.start().equals(year.span().start())
                ? new Span(year.plus(-3).span().start(), own.end())
                : own;
        stage.forEach(
                plants.stream().collect(Collectors.groupingBy(Plant::bidder)).entrySet(),
                provider -> upload(
                        stage.bidder(provider.getKey()),
                        "/api/v1/meter-data?name=meters-" + month + ".csv",
                        provider.getValue(),
                        market.meters(),
                        span,
                        "MW"));
        plants.stream()
                .collect(Collectors.groupingBy(Plant::controlZone, TreeMap::new, Collectors.toList()))
                .forEach((zone, inZone) -> {
                    ApiClient tso = stage.tso(zone, 1);
                    List<Plant> loads = inZone.stream()
                            .filter(plant -> plant.technology().hasBaseline())
                            .toList();
                    upload(
                            tso,
                            BACK_OFFICE + "/baselines?name=baselines-" + month + ".csv",
                            loads,
                            market.baselines(),
                            span,
                            "MW");
                    upload(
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
            ApiClient sender, String path, List<Plant> plants, PlantSeries source, Span span, String unit) {
        for (int from = 0; from < plants.size(); from += PLANTS_PER_FILE) {
            Map<String, Series> columns = new LinkedHashMap<>();
            for (Plant plant : plants.subList(from, Math.min(plants.size(), from + PLANTS_PER_FILE))) {
                source.of(plant.id())
                        .map(series -> series.slice(span))
                        .filter(series -> !series.isEmpty())
                        .ifPresent(series -> columns.put(plant.id() + " [" + unit + "]", series));
            }
            if (!columns.isEmpty()) {
                sender.post(path, SeriesCsv.of(columns)).ok();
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

    private static void planOutage(MarketCase market, Obligation award, Agenda agenda) {
        Rulebook rulebook = market.market().rulebook();
        List<YearMonth> months = market.obligation(award.bid()).outageMonths().stream()
                .filter(market.market().firstDeliveryYear().months()::contains)
                .toList();
        if (months.isEmpty()) {
            return;
        }
        Refusal.ifAny(OutageRules.defects(rulebook, months));
        agenda.at(
                OutageRules.lastDayToApply(rulebook, Collections.min(months)),
                17,
                "grant the outage of " + award.bid(),
                stage -> {
                    for (Obligation.Member member : award.members()) {
                        String id = stage.bidder(award.bidder())
                                .post(
                                        "/api/v1/outages",
                                        new TreeMap<>(
                                                Map.of("plant", member.plant().id(), "months", months)))
                                .json()
                                .get("id")
                                .asString();
                        stage.tso(award.controlZone(), 1)
                                .post(BACK_OFFICE + "/outages/" + id + "/decision", Map.of("granted", true))
                                .ok();
                    }
                });
    }

    private static void declare(CaseObligation row, DeliveryYear year, ApiClient provider) {
        String test = ApiClient.path("/api/v1/function-tests/{}/{}", year, row.bid());
        QuarterHour start = row.functionTest() == CaseObligation.TestChoice.BEST
                ? provider.get(test + "/proposal").as(ProvedCapacity.class).start()
                : row.functionTestStart();
        if (start != null) {
            provider.post(test + "/declaration", Map.of("start", start)).ok();
        }
    }
}
