package stromvkg.launcher.demo;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import stromvkg.chassis.client.ApiClient;
import stromvkg.formats.cases.MarketCase;
import stromvkg.launcher.clear.CaseClearing;
import stromvkg.launcher.play.Agenda;
import stromvkg.launcher.play.SeriesCsv;
import stromvkg.launcher.play.Stage;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Correction;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.Plant;
import tools.jackson.databind.JsonNode;

/** What the demo shows beyond a case: a past year of prices, the running month's meter data, and work that waits. */
final class SampleAvailability {
    private static final String OFFICE = "/api/v1/backoffice";
    private static final LocalDate TODAY = MarketTime.dayOf(SampleMarket.TODAY);

    private final MarketCase market;

    private SampleAvailability(MarketCase market) {
        this.market = market;
    }

    static void plan(MarketCase market, Agenda agenda, long seed) {
        DeliveryYear past = market.market().firstDeliveryYear().plus(-1);
        agenda.at(past.lastDay(), 9, "publish the prices of " + past, stage -> publish(past, seed, stage));
        agenda.at(
                TODAY,
                7,
                "deliver this month's meter data, and raise some matters",
                new SampleAvailability(market)::raiseMatters);
    }

    /** Its last week's quotes came with the first delivery month's. */
    private static void publish(DeliveryYear year, long seed, Stage stage) {
        SampleMarket sample = new SampleMarket(year, seed + 1);
        LocalDate end = year.plus(1).firstDay().minusDays(SampleMarket.DAYS_OF_EARLIER_QUOTES);
        ApiClient tso = stage.tso(ControlZone.AMPRION, 1);
        tso.post(
                        OFFICE + "/quotes/gas?name=gas.csv",
                        SeriesCsv.ofQuotes("gas_day,eur_per_mwh", sample.gas().headMap(end)))
                .ok();
        tso.post(
                        OFFICE + "/quotes/co2?name=co2.csv",
                        SeriesCsv.ofQuotes("trading_day,eur_per_t", sample.co2().headMap(end)))
                .ok();
        tso.post(OFFICE + "/day-ahead-prices?name=prices.csv", SeriesCsv.of(Map.of("eur_per_mwh", sample.prices())))
                .ok();
    }

    /** Each provider has something open with its first long-term award. */
    private void raiseMatters(Stage stage) {
        Map<BidderId, List<Obligation>> awards = CaseClearing.of(market.auctions()).obligations().stream()
                .filter(award -> award.round().equals(SampleFleet.LONG_DURATION)
                        || award.round().equals(SampleFleet.CAPACITY))
                .collect(Collectors.groupingBy(Obligation::bidder));
        stage.forEach(awards.values(), own -> {
            Obligation first = own.get(0);
            ApiClient provider = stage.bidder(first.bidder());
            deliverRunningMonth(provider, own);
            if (first.round().equals(SampleFleet.LONG_DURATION)) {
                dispute(provider, first);
                excuse(provider, first.members().get(0).plant());
            }
        });
        awards.values().stream()
                .map(own -> own.get(0))
                .sorted(Comparator.comparing(award -> award.bid().value()))
                .forEach(award -> reportGridMeasure(
                        stage.tso(award.controlZone(), 1),
                        award.members().get(0).plant()));
    }

    /** Up to yesterday, but for the first plant, whose values end before the last scarce evening. */
    private void deliverRunningMonth(ApiClient provider, List<Obligation> awards) {
        Map<String, Series> columns = new LinkedHashMap<>();
        awards.stream()
                .flatMap(award -> award.members().stream())
                .map(member -> member.plant().id())
                .forEach(plant -> {
                    LocalDate last = (columns.isEmpty() ? SampleMarket.LAST_SCARCE_DAY : TODAY).minusDays(1);
                    columns.put(
                            plant + " [MW]",
                            market.meters().of(plant).orElseThrow().slice(Span.ofDays(TODAY.withDayOfMonth(1), last)));
                });
        provider.post("/api/v1/meter-data?name=meters-" + YearMonth.from(TODAY) + ".csv", SeriesCsv.of(columns))
                .ok();
    }

    private static void dispute(ApiClient provider, Obligation award) {
        YearMonth month = YearMonth.from(TODAY).minusMonths(2);
        String path = ApiClient.path("/api/v1/quantities/{}/{}", month, award.bid());
        JsonNode version = provider.get(path).json().required("version");
        provider.post(
                        path + "/dispute",
                        new TreeMap<>(Map.of(
                                "version",
                                version,
                                "reason",
                                "Beispiel: Eine Redispatch-Maßnahme ist nicht berücksichtigt.")))
                .ok();
    }

    private static void excuse(ApiClient provider, Plant plant) {
        YearMonth july = YearMonth.of(TODAY.getYear() + 1, Month.JULY);
        provider.post(
                        "/api/v1/outages",
                        new TreeMap<>(Map.of("plant", plant.id(), "months", List.of(july, july.plusMonths(1)))))
                .ok();
        Span storm = Span.ofDay(SampleMarket.LAST_SCARCE_DAY);
        provider.post(
                        "/api/v1/force-majeure",
                        new TreeMap<>(Map.of(
                                "plant",
                                plant.id(),
                                "start",
                                storm.start(),
                                "end",
                                storm.end(),
                                "share",
                                new BigDecimal("0.5"),
                                "knownOn",
                                SampleMarket.LAST_SCARCE_DAY,
                                "evidence",
                                "Beispiel: Ein Orkan hat eine der beiden Anschlussleitungen beschädigt.")))
                .ok();
    }

    /** In a night without high prices, so that it moves no amount. */
    private static void reportGridMeasure(ApiClient tso, Plant plant) {
        QuarterHour start = QuarterHour.firstOf(TODAY.withDayOfMonth(2));
        Map<String, Object> measure = new TreeMap<>(Map.of(
                "plant",
                plant.id(),
                "start",
                start,
                "end",
                start.plus(2 * QuarterHour.PER_HOUR),
                "kind",
                Correction.Kind.GRID_MEASURE,
                "mw",
                plant.installedMw()));
        tso.post(OFFICE + "/corrections", Map.of("corrections", List.of(measure)))
                .ok();
    }
}
