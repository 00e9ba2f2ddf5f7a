package stromvkg.availability;

import static org.assertj.core.api.Assertions.assertThat;
import static stromvkg.availability.SmallMarket.FAR;
import static stromvkg.availability.SmallMarket.GAS;
import static stromvkg.availability.SmallMarket.JANUARY_PEAK;
import static stromvkg.availability.SmallMarket.NORTH;
import static stromvkg.availability.SmallMarket.NOVEMBER_PEAK;
import static stromvkg.availability.SmallMarket.SOUTH;
import static stromvkg.availability.SmallMarket.YEAR;
import static stromvkg.availability.SmallMarket.csv;
import static stromvkg.availability.Story.OFFICE;
import static stromvkg.availability.Story.text;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.availability.determination.BidMonth;
import stromvkg.availability.determination.BidMonth.Reconciliation;
import stromvkg.availability.entsoe.EntsoeSource;
import stromvkg.availability.meter.MissingData;
import stromvkg.availability.series.Upload;
import stromvkg.chassis.bulk.WorkItems;
import stromvkg.chassis.client.Reply;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.chassis.store.Origin;
import stromvkg.chassis.store.Writes;
import stromvkg.events.availability.CapacityProved;
import stromvkg.events.availability.GridFeesRecorded;
import stromvkg.events.availability.MonthDetermined;
import stromvkg.events.availability.OutageGranted;
import stromvkg.events.notice.DutyDue;
import stromvkg.events.notice.Party;
import stromvkg.events.obligation.AwardEnded;
import stromvkg.events.obligation.ObligationsReplaced;
import stromvkg.events.prequalification.CompletionDecided;
import stromvkg.rules.availability.MonthQuantities.Status;
import stromvkg.rules.availability.ProvedCapacity;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.prequalification.PoolId;
import stromvkg.testkit.ServiceUnderTest;
import tools.jackson.databind.JsonNode;

/** One market from before its first delivery year into its second. Each test goes on where the last ended. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DeliveryYearIT {
    private static final EntsoeMock ENTSOE = new EntsoeMock();
    private static final Span NOVEMBER = Span.ofMonth(YearMonth.of(2031, 11));

    @RegisterExtension
    static final ServiceUnderTest SERVICE = ServiceUnderTest.of(AvailabilityApplication.class)
            .with("stromvkg.entsoe.url", ENTSOE.url())
            .with("stromvkg.entsoe.token", EntsoeMock.TOKEN)
            .with("stromvkg.entsoe.interval-seconds", 86_400);

    private final Story story = new Story(SERVICE);

    @Nested
    class Uploads extends UploadStories {
        Uploads() {
            super(SERVICE);
        }
    }

    @Nested
    class Prices extends PriceStories {
        Prices() {
            super(SERVICE, ENTSOE);
        }
    }

    @AfterAll
    static void stopMock() {
        ENTSOE.close();
    }

    @Test
    @Order(1)
    void anUndecidedOutageIsDeemedGrantedUnlessInformationIsMissing() {
        story.at("2031-05-15T12:00");
        SmallMarket.award(SERVICE);
        assertThat(story.north()
                        .post("/api/v1/outages", outage("gas", "2032-04", "2032-05", "2032-07"))
                        .codes())
                .containsExactly("outage-too-long", "outage-interrupted", "outage-out-of-season", "applied-late");
        assertThat(story.south()
                        .post("/api/v1/outages", outage("gas", "2032-06"))
                        .status())
                .isEqualTo(404);
        String gas = text(story.north().post("/api/v1/outages", outage("gas", "2032-06")), "/id");
        String load = text(story.north().post("/api/v1/outages", outage("load", "2032-06")), "/id");
        String far = text(story.south().post("/api/v1/outages", outage("far", "2032-06")), "/id");
        assertThat(story.north()
                        .post("/api/v1/outages", outage("gas", "2032-08"))
                        .codes())
                .containsExactly("second-outage");
        story.north()
                .post("/api/v1/outages/" + load + "/extension", Map.of("until", "2031-07-31"))
                .ok();
        story.tennet()
                .post(OFFICE + "/outages/" + far + "/information-request", Map.of("reason", "Which unit?"))
                .ok();

        assertThat(story.north()
                        .post("/api/v1/outages/" + gas + "/information", Map.of("text", "Unit 2."))
                        .codes())
                .containsExactly("nothing-asked");
        assertThat(text(
                        story.south().post("/api/v1/outages/" + far + "/information", Map.of("text", "Unit 2.")),
                        "/information/0"))
                .isEqualTo("Unit 2.");

        story.at("2031-06-15T23:59");
        assertThat(SERVICE.published(OutageGranted.class)).isEmpty();
        story.at("2031-06-16T00:00");

        assertThat(SERVICE.published(OutageGranted.class))
                .containsExactly(new OutageGranted(GAS.id(), List.of(YearMonth.of(2032, 6))));
        Map<String, Object> refusal = Map.of("granted", false, "reason", "The grid needs it.");
        assertThat(story.amprion()
                        .post(OFFICE + "/outages/" + gas + "/decision", refusal)
                        .codes())
                .containsExactly("already-decided");
        assertThat(story.amprion()
                        .post(OFFICE + "/outages/" + far + "/decision", refusal)
                        .status())
                .isEqualTo(404);
        assertThat(text(story.tennet().post(OFFICE + "/outages/" + far + "/decision", refusal), "/status"))
                .isEqualTo("refused");
        assertThat(text(story.north().post("/api/v1/outages/" + load + "/withdrawal"), "/status"))
                .isEqualTo("withdrawn");
    }

    @Test
    @Order(2)
    void theDailyCycleRaisesAlarmsAndPublishesEachStep() throws InterruptedException {
        String day = "?from=2031-11-01&to=2031-11-01";
        story.at("2031-10-31T09:45");
        assertThat(story.told(Party.of(ControlZone.TENNET)))
                .contains("A gas or CO2 quote is missing for the activation price of 2031-11-01.");
        story.amprion()
                .post(
                        OFFICE + "/quotes/gas",
                        SmallMarket.quotes(
                                "gas_day,eur_per_mwh", LocalDate.of(2031, 10, 30), LocalDate.of(2031, 10, 31), 32))
                .ok();
        story.amprion()
                .post(
                        OFFICE + "/quotes/co2",
                        SmallMarket.quotes(
                                "trading_day,eur_per_t", LocalDate.of(2031, 10, 29), LocalDate.of(2031, 10, 30), 65))
                .ok();
        assertThat(text(SERVICE.anonymous().get("/api/v1/public/prices" + day), "/0/activationPrice"))
                .isEqualTo("331.19");
        assertThat(SERVICE.anonymous()
                        .get("/api/v1/public/activation-prices/2031-11-02")
                        .status())
                .isEqualTo(404);

        story.at("2031-10-31T14:01");
        EntsoeSource source = SERVICE.bean(EntsoeSource.class);
        assertThat(source.poll()).isEmpty();
        ENTSOE.published.add(YEAR.firstDay());
        ENTSOE.busy = true;
        assertThat(source.poll()).isEmpty();
        assertThat(text(story.amprion().get(OFFICE + "/daily-cycle" + day), "/0/steps/1/state"))
                .isEqualTo("overdue");
        ENTSOE.busy = false;
        assertThat(source.poll()).containsExactly(YEAR.firstDay());
        assertThat(source.poll()).isEmpty();
        assertThat(SERVICE.anonymous()
                        .get("/api/v1/public/prices.csv" + day)
                        .text()
                        .lines())
                .hasSize(97)
                .contains("2031-10-31T23:00:00Z,100.00,181.19,331.19,false,false,1");

        story.at("2031-11-11T13:00");
        story.publishPrices(LocalDate.of(2031, 11, 2), LocalDate.of(2031, 11, 12));
        assertThat(story.told(Party.of(NORTH)))
                .containsOnlyOnce("High-price quarter-hours on 2031-11-12: 4 between 17:00 and 18:00.");
        assertThat(text(story.amprion().get(OFFICE + "/daily-cycle?from=2031-11-12"), "/0/steps/1/state"))
                .isEqualTo("on-time");
    }

    @Test
    @Order(3)
    void aMonthWaitsForItsPricesAndParameters() {
        String determination = OFFICE + "/availability-months/2031-11/determination";
        assertThat(story.amprion().post(determination).codes()).containsExactly("month-not-ended");
        assertThat(story.north()
                        .post("/api/v1/meter-data", csv("gas [MW]", NOVEMBER, 60))
                        .codes())
                .containsExactly("future-values");
        story.at("2031-12-02T12:00");
        assertThat(story.amprion().post(determination).codes()).containsExactly("missing-price", "missing-parameter");

        story.publishPrices(LocalDate.of(2031, 11, 13), YEAR.lastDay());
        story.regulator()
                .post(
                        "/api/v1/admin/technical-parameters",
                        Map.of("round", "KA1", "technology", "load", "availability", 1, "efficiency", 0.25))
                .ok();
        assertThat(story.south()
                        .post("/api/v1/meter-data", csv("gas [MW]", NOVEMBER, 60))
                        .codes())
                .containsExactly("unknown-plant");
        Upload upload = story.north()
                .post("/api/v1/meter-data?name=a.csv", csv(SmallMarket.MARKET_LOCATION + " [kW]", NOVEMBER, 60_000))
                .as(Upload.class);
        Series load = Series.constant(NOVEMBER, BigDecimal.TEN)
                .overlaidWith(Series.constant(NOVEMBER_PEAK, BigDecimal.valueOf(2)));
        story.north()
                .post("/api/v1/meter-data?plant=load&unit=MW&consumptionPositive=true", csv("value", load))
                .ok();

        assertThat(upload.changed()).isEqualTo(2880);
        assertThat(story.south().get("/api/v1/uploads/" + upload.id()).status()).isEqualTo(404);
        assertThat(story.regulator()
                        .get(OFFICE + "/missing-meter-data/2031-11")
                        .asPage(MissingData.Gaps.class)
                        .items())
                .containsExactly(new MissingData.Gaps(
                        FAR.id(),
                        SOUTH,
                        YearMonth.of(2031, 11),
                        LocalDate.of(2031, 12, 11),
                        2880,
                        4,
                        List.of(NOVEMBER),
                        null));
        assertThat(story.south()
                        .get("/api/v1/missing-meter-data")
                        .asPage(MissingData.Gaps.class)
                        .items())
                .extracting(MissingData.Gaps::missing)
                .containsExactly(2880, 96);
        assertThat(story.north()
                        .get("/api/v1/quantities/2032-01/G/preview")
                        .json()
                        .path("status")
                        .asString())
                .as("high-price quarter-hours that are still to come do not count")
                .isEqualTo("no-high-prices");
        assertThat(text(story.north().get("/api/v1/quantities/2031-11/G/preview"), "/shortfallRmw"))
                .startsWith("20");
        assertThat(SERVICE.published(MonthDetermined.class)).isEmpty();

        story.at("2031-12-12T00:00");

        assertThat(story.month("2031-11", "G").indicator()).isEqualByComparingTo("0.75");
        assertThat(story.month("2031-11", "L").shortfallRmw()).isEqualByComparingTo("0.4");
        assertThat(story.month("2031-11", "F").missingValues()).isEqualTo(4);
        assertThat(SERVICE.anonymous()
                        .get("/api/v1/public/availability-sums.csv")
                        .text())
                .contains("2031-11,4,100.400000,0.000000,1");
    }

    @Test
    @Order(4)
    void aDisputeIsSettledByTheGridOperatorsValuesInANewVersion() {
        String path = "/api/v1/quantities/2031-11/G";
        assertThat(story.south().get(path).status()).isEqualTo(404);
        story.north()
                .post(path + "/dispute", Map.of("version", 1, "reason", "Our meter was wrong."))
                .ok();
        assertThat(text(story.amprion().get(OFFICE + "/disputes"), "/items/0/reason"))
                .isEqualTo("Our meter was wrong.");
        assertThat(text(story.tennet().get(OFFICE + "/disputes"), "/total")).isEqualTo("0");
        story.amprion()
                .post(OFFICE + "/meter-data", csv("gas [MW]", NOVEMBER_PEAK, 72))
                .ok();

        BidMonth renewed = story.month("2031-11", "G");
        assertThat(renewed.version()).isEqualTo(2);
        assertThat(renewed.shortfallRmw()).isEqualByComparingTo("8");
        assertThat(renewed.reconciliation()).isEqualTo(Reconciliation.DISPUTED);
        assertThat(story.month("2031-11", "L").version()).isEqualTo(1);
        assertThat(story.north()
                        .get(path + "/versions/1")
                        .json()
                        .at("/derivation/value")
                        .asString())
                .isEqualTo("20");
        assertThat(story.north().get(path + "/versions/2").json().get("inputs").findValuesAsString("kind"))
                .containsExactly("prices", "grid-operator-meter", "meter");
        assertThat(story.north()
                        .get("/api/v1/series/gas/grid-operator-meter/2031-11/1")
                        .text())
                .contains("2031-11-12T16:00:00Z,72");

        story.amprion()
                .post(OFFICE + "/quantities/2031-11/G/answer", Map.of("reason", "Corrected."))
                .ok();
        assertThat(story.north()
                        .post(path + "/acceptance", Map.of("version", 1))
                        .codes())
                .containsExactly("other-version");
        story.north().post(path + "/acceptance", Map.of("version", 2)).ok();
        Upload outranked = story.north()
                .post("/api/v1/meter-data", csv("gas [MW]", NOVEMBER_PEAK, 100))
                .as(Upload.class);
        assertThat(outranked.warnings()).extracting(Finding::code).containsExactly("outranked");
        assertThat(story.month("2031-11", "G").reconciliation()).isEqualTo(Reconciliation.ACCEPTED);
    }

    @Test
    @Order(5)
    void correctionsPricesBaselinesAndForceMajeureRenewTheMonth() {
        Map<String, Object> measure = Map.of(
                "corrections",
                List.of(Map.of(
                        "plant",
                        "gas",
                        "start",
                        NOVEMBER_PEAK.start(),
                        "end",
                        NOVEMBER_PEAK.end(),
                        "kind",
                        "grid-measure",
                        "mw",
                        5)));
        assertThat(story.tennet().post(OFFICE + "/corrections", measure).codes())
                .containsExactly("unknown-plant");
        String id = text(story.amprion().post(OFFICE + "/corrections", measure), "/0/id");
        assertThat(story.amprion().post(OFFICE + "/corrections", measure).codes())
                .containsExactly("duplicate-correction");
        byte[] table = "plant;start;end;kind;mw\ngas;12.11.2031 17:00;12.11.2031 18:00;grid-measure;5,0"
                .getBytes(StandardCharsets.UTF_8);
        assertThat(story.amprion().post(OFFICE + "/correction-tables", table).codes())
                .containsExactly("duplicate-correction");
        assertThat(story.month("2031-11", "G").surplusRmw()).isEqualByComparingTo("20");
        assertThat(SERVICE.anonymous()
                        .get("/api/v1/public/grid-measures/2031-11")
                        .text())
                .contains("amprion")
                .doesNotContain("gas");
        story.amprion()
                .post(OFFICE + "/corrections/" + id + "/withdrawal", Map.of("reason", "Another plant."))
                .ok();
        assertThat(story.month("2031-11", "G").shortfallRmw()).isEqualByComparingTo("8");

        story.amprion()
                .post(OFFICE + "/baselines", csv("load [MW]", NOVEMBER_PEAK, -12))
                .ok();
        assertThat(story.month("2031-11", "L").indicator()).isEqualByComparingTo("1");
        story.amprion()
                .post(OFFICE + "/grid-fees", csv("gas [EUR/MWh]", NOVEMBER_PEAK, -7))
                .ok();
        assertThat(SERVICE.published(GridFeesRecorded.class))
                .extracting(GridFeesRecorded::eurPerMwh)
                .containsExactly(Series.constant(NOVEMBER_PEAK, BigDecimal.valueOf(-7)));

        assertThat(story.south()
                        .post("/api/v1/force-majeure", flood("2031-11-27"))
                        .codes())
                .containsExactly("notified-late");
        String notice = text(story.south().post("/api/v1/force-majeure", flood("2031-11-28")), "/id");
        story.tennet()
                .post(OFFICE + "/force-majeure/" + notice + "/decision", Map.of("recognised", true))
                .ok();
        assertThat(story.month("2031-11", "F").excusedRmw()).isEqualByComparingTo("40");
        aSecondNoticeIsAmendedRevokedAndWithdrawn(notice);

        story.amprion()
                .post(OFFICE + "/day-ahead-prices", csv("eur_per_mwh", Span.of(NOVEMBER_PEAK.end(), 4), 500))
                .ok();
        assertThat(story.month("2031-11", "G").indicator()).isEqualByComparingTo("0.825");
        List<MonthDetermined> versions = SERVICE.published(MonthDetermined.class);
        assertThat(versions.get(versions.size() - 1).highPriceQuarterHours()).isEqualTo(8);
    }

    @Test
    @Order(6)
    void anIndicativeBidEarnsOnceItsCapacityIsProved() {
        assertThat(story.north()
                        .post("/api/v1/indicative-bids", indicative(51, "2031-12"))
                        .codes())
                .containsExactly("month-begun", "capacity-not-free");
        SmallMarket.record(SERVICE, GAS, true, null);
        assertThat(story.north()
                        .post("/api/v1/indicative-bids", indicative(50, "2032-01"))
                        .codes())
                .as("abroad in the German zone")
                .containsExactly("not-eligible");
        SmallMarket.record(SERVICE, GAS, false, new PoolId("pool"));
        assertThat(story.north()
                        .post("/api/v1/indicative-bids", indicative(50, "2032-01"))
                        .codes())
                .containsExactly("pool-rules");
        SmallMarket.record(SERVICE, GAS, false, null);
        story.north().post("/api/v1/indicative-bids", indicative(50, "2032-01")).ok();
        story.at("2032-02-03T12:00");
        story.north()
                .post(
                        "/api/v1/meter-data",
                        csv("gas [MW]", Span.ofMonth(JANUARY_PEAK.start().month()), 150))
                .ok();
        story.amprion()
                .post(OFFICE + "/availability-months/2032-01/determination")
                .ok();
        assertThat(story.month("2032-01", "I").status()).isEqualTo(Status.NOT_TAKING_PART);

        ProvedCapacity best =
                story.north().get("/api/v1/function-tests/2031/G/proposal").as(ProvedCapacity.class);
        assertThat(best.start()).isEqualTo(QuarterHour.of("2032-01-01T00:00+01:00"));
        assertThat(story.north()
                        .post("/api/v1/function-tests/2031/G/declaration", Map.of("start", "2032-10-31T15:00+01:00"))
                        .codes())
                .containsExactly("window-out-of-reach");
        story.north()
                .post("/api/v1/function-tests/2031/G/declaration", Map.of("start", best.start()))
                .ok();

        assertThat(proved("G")).containsExactly(ReducedMw.of("80"));
        assertThat(proved("I")).containsExactly(ReducedMw.of("40"));
        assertThat(story.month("2032-01", "I").surplusRmw()).isEqualByComparingTo("50");
        assertThat(story.month("2032-01", "G").surplusRmw()).isEqualByComparingTo("20");
    }

    @Test
    @Order(7)
    void aLapseEndsTheDutyAndAnUndeclaredTestProvesNothing() {
        SERVICE.receive(
                "auction", new AwardEnded(new BidId("F"), SOUTH, "revoked", "§ 54", LocalDate.of(2032, 1, 10), false));
        assertThat(story.month("2032-01", "F").shortfallRmw()).isZero();
        story.regulator()
                .post(
                        "/api/v1/admin/intraday-methods",
                        Map.of(
                                "from",
                                2032,
                                "submittedOn",
                                "2032-02-01",
                                "method",
                                Map.of("index", "ID3", "highPriceMargin", 100)))
                .ok();

        story.at("2032-11-15T23:59");
        assertThat(story.month("2032-06", "G").status()).isEqualTo(Status.OUTAGE);
        assertThat(SERVICE.published(DutyDue.class))
                .filteredOn(duty -> duty.key().endsWith("2031/L"))
                .extracting(DutyDue::dueOn)
                .containsExactly(LocalDate.of(2032, 11, 15));
        assertThat(proved("L")).isEmpty();
        story.at("2032-11-16T00:00");
        assertThat(proved("L")).containsExactly(ReducedMw.ZERO);
        assertThat(story.north()
                        .post("/api/v1/function-tests/2031/L/declaration", Map.of("start", NOVEMBER_PEAK.start()))
                        .codes())
                .containsExactly("declared-late");

        story.north()
                .post("/api/v1/meter-data", csv("gas [MW]", Span.of(QuarterHour.of("2032-01-01T01:00+01:00"), 4), 90))
                .ok();
        assertThat(proved("G")).containsExactly(ReducedMw.of("80"), ReducedMw.of("72"));
        assertThat(story.month("2032-01", "I").surplusRmw()).isZero();
    }

    @Test
    @Order(8)
    void theSecondYearFollowsATransferAndTheIntradayMethod() {
        SERVICE.receive(
                "auction",
                new ObligationsReplaced(
                        new BidId("G"),
                        YEAR.plus(1),
                        List.of(
                                SmallMarket.obligation("G", NORTH, GAS, 75),
                                SmallMarket.obligation("G~1", SOUTH, GAS, 25))));
        LocalDate metOn = YEAR.firstDay().minusDays(1);
        SERVICE.receive(
                "prequalification",
                new CompletionDecided(new BidId("G~1"), SOUTH, true, metOn, metOn, metOn, true, YEAR.firstDay()));
        story.at("2032-12-02T12:00");
        story.publishPrices(LocalDate.of(2032, 11, 1), LocalDate.of(2032, 11, 30));
        Span peak = Span.of(QuarterHour.of("2032-11-10T17:00+01:00"), 8);
        story.amprion()
                .post(OFFICE + "/day-ahead-prices", csv("eur_per_mwh", peak, 400))
                .ok();
        story.amprion()
                .post(OFFICE + "/intraday-index", csv("eur_per_mwh", Span.of(peak.start(), 4), 231))
                .ok();
        story.south().post("/api/v1/meter-data", csv("gas [MW]", peak, 40)).ok();

        JsonNode sums = story.amprion()
                .post(OFFICE + "/availability-months/2032-11/determination")
                .json();

        assertThat(sums.get("highPriceQuarterHours").asInt()).isEqualTo(4);
        assertThat(sums.get("bids").asInt()).isEqualTo(2);
        assertThat(story.month("2032-11", "G").shortfallRmw()).isEqualByComparingTo("30");
        assertThat(story.south()
                        .get("/api/v1/quantities/2032-11/G~1")
                        .as(BidMonth.class)
                        .shortfallRmw())
                .isEqualByComparingTo("10");
        assertThat(SERVICE.anonymous().get("/v3/api-docs").ok().text())
                .contains("/api/v1/backoffice/meter-data", "consumptionPositive");
    }

    /** Four hours above the base price of 181.19, three at 400 and one at 500: 975.24 euros for each of the 85 rMW. */
    @Test
    @Order(9)
    void aBacktestUsesThePublishedPrices() {
        String offer = "backtest?year=2031&technology=ccgt&nominalMw=100&bidValue=1000";
        assertThat(SERVICE.anonymous().get("/api/v1/public/backtest-years").text())
                .isEqualTo("[2031]");
        assertThat(SERVICE.anonymous()
                        .get("/api/v1/public/" + offer)
                        .json()
                        .path("clawback")
                        .asDecimal())
                .isEqualByComparingTo("82895.40");
        assertThat(story.north()
                        .post("/api/v1/" + offer, csv("P [MW]", Span.ofMonth(YearMonth.of(2032, 1)), 40))
                        .json()
                        .at("/result/metered/provedRmw")
                        .asDecimal())
                .isEqualByComparingTo("34");

        Map<String, String> defects = Map.of(
                offer.replace("2031", "2032"),
                "year",
                offer.replace("ccgt", "battery"),
                "maxHours",
                offer.replace("ccgt", "steam"),
                "technology",
                offer.replace("&nominalMw=100", ""),
                "nominalMw",
                offer + ".001",
                "bidValue",
                offer + "&factor=1e999999999",
                "factor");
        defects.forEach((query, place) -> {
            Reply refused = SERVICE.anonymous().get("/api/v1/public/" + query);
            assertThat(refused.status()).as(query).isIn(400, 422);
            assertThat(refused.text()).as(query).contains("\"place\":\"" + place + "\"");
        });
    }

    @Test
    @Order(20)
    void theDaysBeforeTheYearAreAskedForWhereALoadsBaselineRestsOnThem() {
        Span lookBack = Span.ofDays(LocalDate.of(2031, 10, 12), LocalDate.of(2031, 10, 31));
        Span peak = Span.of(QuarterHour.of("2031-11-03T17:00+01:00"), 4);
        story.amprion()
                .post(OFFICE + "/day-ahead-prices", csv("eur_per_mwh", peak, 400))
                .ok();
        story.north().post("/api/v1/meter-data", csv("load [MW]", peak, 0)).ok();
        BidMonth without = story.month("2031-11", "L");
        Function<BidMonth, String> warnings = month -> story.north()
                .get("/api/v1/quantities/2031-11/L/versions/" + month.version())
                .json()
                .path("warnings")
                .toString();
        Supplier<List<MissingData.Gaps>> october = () ->
                story.north().get("/api/v1/missing-meter-data?size=100").asPage(MissingData.Gaps.class).items().stream()
                        .filter(gaps -> gaps.month().equals(lookBack.start().month()))
                        .toList();

        assertThat(warnings.apply(without)).contains("missing-baseline-values", "from 2031-10-27 to 2031-10-31");
        assertThat(october.get())
                .containsExactly(new MissingData.Gaps(
                        SmallMarket.LOAD.id(),
                        NORTH,
                        YearMonth.of(2031, 10),
                        LocalDate.of(2031, 12, 11),
                        lookBack.size(),
                        20,
                        List.of(lookBack),
                        YEAR.firstDay()));

        story.north()
                .post("/api/v1/meter-data", csv("load [MW]", lookBack, -10))
                .ok();
        BidMonth with = story.month("2031-11", "L");
        assertThat(with.shortfallRmw()).isLessThan(without.shortfallRmw());
        assertThat(warnings.apply(with)).doesNotContain("missing-baseline-values");
        assertThat(october.get()).isEmpty();
    }

    /** The first notice excuses half of the plant's 80 rMW, and is left as it was. */
    private void aSecondNoticeIsAmendedRevokedAndWithdrawn(String first) {
        String id = text(story.south().post("/api/v1/force-majeure", flood("2031-11-28")), "/id");
        String own = "/api/v1/force-majeure/" + id;
        String office = OFFICE + "/force-majeure/" + id;
        Supplier<Integer> excused =
                () -> story.month("2031-11", "F").excusedRmw().intValueExact();
        BiFunction<Double, String, Reply> amend = (share, knownOn) -> {
            Map<String, Object> body = new HashMap<>(flood(knownOn));
            body.remove("plant");
            body.put("share", share);
            return story.south().post(own + "/amendment", body);
        };
        assertThat(text(story.tennet().get(OFFICE + "/force-majeure?overlapping=" + id), "/items/0/id"))
                .isEqualTo(first);
        story.tennet()
                .post(office + "/decision", Map.of("recognised", true, "cause", "fire"))
                .ok();
        assertThat(excused.get()).as("the larger share").isEqualTo(40);
        story.tennet()
                .post(OFFICE + "/force-majeure/" + first + "/cause", Map.of("cause", "flood"))
                .ok();
        assertThat(excused.get()).as("separate causes").isEqualTo(80);

        assertThat(text(amend.apply(0.125, "2031-11-13"), "/status")).isEqualTo("recognised");
        assertThat(excused.get()).as("less holds at once").isEqualTo(50);
        assertThat(amend.apply(0.75, "2031-11-13").codes()).containsExactly("notified-late");
        assertThat(text(amend.apply(0.25, "2031-11-13"), "/status"))
                .as("this much was notified in time")
                .isEqualTo("pending");
        assertThat(story.tennet()
                        .post(office + "/decision", Map.of("recognised", true, "amendments", 1))
                        .codes())
                .containsExactly("notice-amended");
        story.tennet()
                .post(office + "/decision", Map.of("recognised", false, "reason", "Not shown."))
                .ok();
        assertThat(excused.get()).as("the recognised part stays").isEqualTo(50);
        story.tennet()
                .post(office + "/revocation", Map.of("reason", "Another plant."))
                .ok();
        assertThat(excused.get()).isEqualTo(40);

        amend.apply(0.25, "2031-11-13").ok();
        story.tennet()
                .post(office + "/decision", Map.of("recognised", true, "cause", "fire", "amendments", 3))
                .ok();
        assertThat(excused.get()).isEqualTo(60);
        assertThat(story.north().post(own + "/withdrawal").status()).isEqualTo(404);
        story.south().post(own + "/withdrawal").ok();
        assertThat(excused.get()).isEqualTo(40);
        assertThat(amend.apply(0.25, "2031-11-28").codes()).containsExactly("notice-withdrawn");
        assertThat(story.told(Party.of(ControlZone.TENNET)))
                .contains(
                        "Force majeure was notified for plant far. The notice overlaps an earlier one.",
                        "The notice of force majeure for plant far was amended, within what is recognised.",
                        "The notice of force majeure for plant far was withdrawn.");
        assertThat(story.told(Party.of(SOUTH)))
                .contains(
                        "The extension of force majeure for plant far is not recognised; the recognised part stays.",
                        "Force majeure for plant far is not recognised.");
    }

    @Test
    @Order(40)
    void aFailingPlantIsParkedAndStopsNeitherTheOthersNorLaterWork() {
        String months = OFFICE + "/availability-months?year=2031";
        int closing = Integer.parseInt(text(story.amprion().get(months), "/0/sums/version"));
        int before = story.month("2031-11", "L").version();
        SERVICE.bean(JdbcClient.class).sql("""
            update view_series set body = jsonb_set(body, '{hash}', '"lost"') where body->>'subject' = 'gas'""").update();
        SERVICE.bean(Writes.class).alone(Origin.system("test"), () -> {
            SERVICE.bean(WorkItems.class).request("determination", "2031-11", "G");
            return true;
        });
        story.north()
                .post(
                        "/api/v1/meter-data?plant=load&unit=MW&consumptionPositive=true",
                        csv("value", Series.constant(NOVEMBER_PEAK, BigDecimal.valueOf(3))))
                .ok();

        assertThat(story.month("2031-11", "L").version()).isEqualTo(before + 1);
        assertThat(text(story.amprion().get(months), "/0/work/parked")).isEqualTo("1");
        assertThat(text(story.amprion().get(months), "/0/sums/version")).isEqualTo("" + closing);

        SERVICE.as(Caller.staff("operator", Role.ADMINISTRATOR))
                .post("/api/v1/operations/availability/rebuild")
                .ok();
        assertThat(story.amprion()
                        .post(OFFICE + "/availability-months/2031-11/determination-requests")
                        .status())
                .isEqualTo(202);
        assertThat(SERVICE.catchUp().details().parked()).isZero();
        assertThat(text(story.amprion().get(months), "/0/sums/version")).isEqualTo("" + (closing + 1));
    }

    private static List<ReducedMw> proved(String bid) {
        return SERVICE.published(CapacityProved.class).stream()
                .map(CapacityProved::proved)
                .filter(proof -> proof.bid().value().equals(bid))
                .map(ProvedCapacity::provedRmw)
                .toList();
    }

    private static Map<String, Object> outage(String plant, String... months) {
        return Map.of("plant", plant, "months", List.of(months));
    }

    private static Map<String, Object> flood(String knownOn) {
        return Map.of(
                "plant",
                "far",
                "start",
                NOVEMBER_PEAK.start(),
                "end",
                NOVEMBER_PEAK.end(),
                "share",
                0.5,
                "knownOn",
                knownOn,
                "evidence",
                "A flood.");
    }

    private static Map<String, Object> indicative(int mw, String month) {
        return Map.of(
                "id",
                "I",
                "plants",
                List.of(Map.of("plant", "gas", "nominalMw", mw)),
                "months",
                List.of(month),
                "noOtherFunding",
                true);
    }
}
