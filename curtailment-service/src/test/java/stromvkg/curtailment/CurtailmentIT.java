package stromvkg.curtailment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import stromvkg.api.curtailment.Receipt;
import stromvkg.api.curtailment.ReliefUpload;
import stromvkg.api.curtailment.ReliefUploadsApi;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.chassis.client.TypedCalls;
import stromvkg.curtailment.series.SeriesBook;
import stromvkg.events.availability.PricesPublished;
import stromvkg.events.availability.PricesWithdrawn;
import stromvkg.events.notice.Party;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.common.UploadStatus;
import stromvkg.rules.curtailment.PriceLimits;
import stromvkg.rules.curtailment.Ramps;
import stromvkg.rules.curtailment.ReliefKind;
import stromvkg.rules.curtailment.ReliefUnitId;
import stromvkg.rules.curtailment.SafetyMargin;
import stromvkg.rules.curtailment.UnitProfile;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.prices.BasePrice;
import stromvkg.rules.prices.PriceDay;
import stromvkg.testkit.ServiceUnderTest;
import tools.jackson.databind.JsonNode;

/** Each story has a year, a region and a participant of its own. */
class CurtailmentIT {
    @RegisterExtension
    static final ServiceUnderTest SERVICE = ServiceUnderTest.of(CurtailmentApplication.class);

    private static final Scheme SCHEME = new Scheme(SERVICE);

    private static List<String> amounts(JsonNode statement) {
        return statement
                .get("positions")
                .valueStream()
                .map(position -> Decimals.plain(position.get("amount").asDecimal()))
                .toList();
    }

    @Test
    void anApplicationIsCompletedReturnedAndRegisteredFromTheFirstOfAMonth() {
        SCHEME.at("2041-02-02T09:00");
        ApiClient own = SCHEME.participant("Antrag");
        String unit = Api.OWN + "/units/kessel";
        String examined = Api.BACK_OFFICE + "/units/kessel";
        UnitProfile profile = SCHEME.profile(ReliefKind.SINGLE, "Stade", 5, Ramps.NONE);
        own.put(unit, profile).ok();
        assertThat(own.post(unit + "/submission").codes()).contains("missing-document", "unknown-participant");
        assertThat(SCHEME.tennet().get(examined).status()).isEqualTo(404);
        assertThat(SCHEME.participant("Fremd").put(unit, profile).codes()).containsExactly("already-exists");

        SCHEME.enter("Antrag");
        SCHEME.draft("Antrag", "kessel", profile);
        own.post(unit + "/submission").ok();
        assertThat(own.put(unit, profile).codes()).containsExactly("registration-status");
        SCHEME.tennet()
                .post(examined + "/return", Map.of("reason", "Unterschrift fehlt"))
                .ok();
        own.post(unit + "/submission").ok();
        assertThat(SCHEME.clear("kessel", ControlZone.FIFTY_HERTZ, true).status())
                .isEqualTo(404);
        assertThat(SCHEME.clear("kessel", ControlZone.TENNET, false).codes()).containsExactly("check-outstanding");
        assertThat(SCHEME.clear("kessel", ControlZone.TENNET, true)
                        .json()
                        .at("/unit/enrolment/from")
                        .asString())
                .isEqualTo("2041-04");
        assertThat(SCHEME.potential("Antrag", "kessel", "2041-03-31T00:00", "2041-04-02T00:00", 1)
                        .codes())
                .containsExactly("not-registered");
        assertThat(SCHEME.noticesTo(Party.of(new BidderId("Antrag"))))
                .anyMatch(text -> text.contains("returned"))
                .anyMatch(text -> text.contains("from 2041-04"));

        SCHEME.draft("Antrag", "doppelt", profile);
        assertThat(own.post(Api.OWN + "/units/doppelt/submission").codes()).containsOnly("location-in-use");
    }

    @Test
    void aGroupTakesPartOnlyWhileItHasAHundredKilowatts() {
        SCHEME.at("2042-02-01T09:00");
        SCHEME.enter("Pool");
        SCHEME.setParameters(2042, Scheme.LIMITS).ok();
        SCHEME.setMargin("T1", SafetyMargin.NONE);
        ApiClient own = SCHEME.participant("Pool");
        UnitProfile profile = SCHEME.profile(ReliefKind.GROUP, "Leer", 5, Ramps.NONE);
        SCHEME.draft("Pool", "pumpen", profile);
        own.put(
                        Api.OWN + "/units/pumpen/loads",
                        ("Load;District;Rated kW;Market location;Metering location\r\n" + "a;Leer;60,5;"
                                        + Scheme.malo(801) + ";" + Scheme.melo(801) + "\r\nb;emsland;59,5;"
                                        + Scheme.malo(802) + ";" + Scheme.melo(802))
                                .getBytes(StandardCharsets.UTF_8))
                .ok();
        SCHEME.register("Pool", "pumpen", profile);
        assertThat(own.put(Api.OWN + "/units/zweite", profile)
                        .json()
                        .get("findings")
                        .findValuesAsString("code"))
                .contains("second-group");

        assertThat(SCHEME.potential("Pool", "pumpen", "2042-03-10T00:00", "2042-03-12T00:00", "0.121")
                        .codes())
                .containsExactly("above-rated-power");
        SCHEME.potential("Pool", "pumpen", "2042-03-10T00:00", "2042-03-12T00:00", "0.12")
                .ok();
        SCHEME.forecast("T1", "2042-03-10T00:00", "2042-03-12T00:00", 5).ok();
        SCHEME.at("2042-03-09T09:45");
        own.delete(Api.OWN + "/units/pumpen/loads/b").ok();
        SCHEME.at("2042-03-10T09:45");
        assertThat(SCHEME.allocatedMwh("Pool", "pumpen", "2042-03-10")).isEqualByComparingTo("2.88");
        assertThat(SCHEME.allocatedMwh("Pool", "pumpen", "2042-03-11")).isZero();
    }

    @Test
    void hamburgAndT6ShareOneTenderWhichIsPublishedByTheHourAtTheGate() {
        SCHEME.at("2043-09-01T09:00");
        SCHEME.enter("Nord");
        SCHEME.setParameters(2043, Scheme.LIMITS).ok();
        SCHEME.register("Nord", "hafen", SCHEME.profile(ReliefKind.SINGLE, "Hamburg", 5, Ramps.NONE));
        SCHEME.register("Nord", "trave", SCHEME.profile(ReliefKind.SINGLE, "Lübeck", 5, Ramps.NONE));
        ApiClient own = SCHEME.participant("Nord");
        own.put(Api.OWN + "/units/hafen/bids/2043-10", Map.of("price", 30)).ok();
        assertThat(SCHEME.forecast("T6", "2043-10-25T00:00", "2043-10-26T00:00", 10)
                        .codes())
                .containsExactly("no-safety-margin");
        SCHEME.setMargin("T6", new SafetyMargin(new BigDecimal("0.2"), 0, BigDecimal.ZERO));
        SCHEME.forecast("T6", "2043-10-25T00:00", "2043-10-27T00:00", 10).ok();
        SCHEME.potential("Nord", "hafen", "2043-10-25T00:00", "2043-10-27T00:00", 6)
                .ok();
        own.post(
                        Api.OWN + "/units/hafen/unavailabilities",
                        Map.of(
                                "start",
                                Scheme.local("2043-10-25T12:00"),
                                "end",
                                Scheme.local("2043-10-25T13:00"),
                                "remainingMw",
                                0,
                                "cause",
                                "technical",
                                "reason",
                                "Wartung"))
                .ok();
        String tender = Api.BACK_OFFICE + "/tenders/2043-10-25/T6";
        assertThat(SCHEME.tennet().post(tender + "/publication").codes()).containsExactly("tender-too-early");

        SCHEME.at("2043-10-24T09:44");
        assertThat(own.put(Api.OWN + "/units/trave/bids/2043-11", Map.of("price", 40))
                        .codes())
                .containsExactly("bid-too-late");
        assertThat(own.put(Api.OWN + "/units/trave/bids/2043-12", Map.of("price", 21))
                        .codes())
                .containsExactly("below-minimum-price");
        assertThat(SCHEME.tennet().post(tender + "/allocation").codes()).containsExactly("potentials-awaited");
        assertThat(SERVICE.anonymous().get(Api.PUBLIC + "/tenders/2043-10-25").json())
                .isEmpty();
        SCHEME.potential("Nord", "trave", "2043-10-25T00:00", "2043-10-26T00:00", 5)
                .ok();

        SCHEME.at("2043-10-24T09:45");
        JsonNode published = SERVICE.anonymous()
                .get(Api.PUBLIC + "/tenders/2043-10-25")
                .json()
                .get(0);
        assertThat(published.get("hours")).as("the clocks go back").hasSize(25);
        assertThat(published.at("/tender/volumeMwh").asDecimal()).isEqualByComparingTo("200");
        assertThat(published.at("/tender/late").asBoolean()).isFalse();
        assertThat(published.toString()).doesNotContain("hafen", "Nord");
        assertThat(SCHEME.allocatedMwh("Nord", "hafen", "2043-10-25")).isEqualByComparingTo("144");
        assertThat(SCHEME.allocatedMwh("Nord", "trave", "2043-10-25")).isEqualByComparingTo("53");
        assertThat(SCHEME.potential("Nord", "trave", "2043-10-25T00:00", "2043-10-26T00:00", 4)
                        .codes())
                .containsExactly("gate-closed");
        assertThat(SCHEME.potential("Nord", "trave", "2043-10-25T00:00", "2043-10-27T00:00", 5)
                        .json()
                        .get("changed")
                        .asInt())
                .isEqualTo(96);
        assertThat(own.post(Api.OWN + "/units/hafen/days/2043-10-25/confirmation")
                        .json()
                        .get("status")
                        .asString())
                .isEqualTo("confirmed");
        assertThat(SCHEME.participant("Fremd")
                        .post(Api.OWN + "/units/trave/days/2043-10-25/confirmation")
                        .status())
                .isEqualTo(404);
        assertThat(SCHEME.setParameters(2043, new PriceLimits(BigDecimal.ONE, BigDecimal.TEN, BigDecimal.TEN))
                        .codes())
                .containsExactly("parameters-fixed");

        SCHEME.at("2043-10-26T00:00");
        assertThat(SCHEME.tennet()
                        .get(Api.BACK_OFFICE + "/tenders/2043-10-26/T6")
                        .json()
                        .at("/tender/status")
                        .asString())
                .isEqualTo("lapsed");
    }

    @Test
    void aWithdrawnUnitAndABidBelowANewMinimumPriceTakeNoPart() {
        SCHEME.at("2044-11-01T09:00");
        SCHEME.enter("Jade");
        SCHEME.register("Jade", "jade", SCHEME.profile(ReliefKind.SINGLE, "Emden", 5, Ramps.NONE));
        SCHEME.setParameters(2045, new PriceLimits(new BigDecimal("26"), new BigDecimal("400"), new BigDecimal("160")))
                .ok();
        SCHEME.setMargin("T2", SafetyMargin.NONE);
        SCHEME.potential("Jade", "jade", "2045-01-10T00:00", "2045-01-14T00:00", 1)
                .ok();
        SCHEME.forecast("T2", "2045-01-10T00:00", "2045-01-14T00:00", 5).ok();
        assertThat(SCHEME.noticesTo(Party.of(new BidderId("Jade"))))
                .anyMatch(text -> text.contains("From 2045-01 the bid is below"));

        SCHEME.at("2045-01-09T09:45");
        SCHEME.participant("Jade")
                .put(Api.OWN + "/units/jade/bids/2045-01", Map.of("price", 26))
                .ok();
        SCHEME.tennet()
                .post(
                        Api.BACK_OFFICE + "/units/jade/withdrawal",
                        Map.of(
                                "from",
                                "2045-01-12",
                                "until",
                                "2045-01-12",
                                "cause",
                                "breach",
                                "reason",
                                "Doppelvermarktung"))
                .ok();
        Stream.of(10, 11, 12).forEach(day -> SCHEME.at("2045-01-" + day + "T09:45"));
        assertThat(SCHEME.participant("Jade").getAll(Api.OWN + "/allocations", JsonNode.class))
                .extracting(row -> row.get("day").asString() + " "
                        + row.get("allocatedMwh").asDecimal().intValue())
                .containsExactly("2045-01-13 24", "2045-01-11 24", "2045-01-10 0");
    }

    @Test
    void meterDataIsNettedWaitsWhereImplausibleAndCanBeTakenBack() {
        SCHEME.at("2046-02-01T09:00");
        SCHEME.enter("Zaehler");
        SCHEME.register("Zaehler", "eins", SCHEME.profile(ReliefKind.SINGLE, "Stade", 5, Ramps.NONE));
        SCHEME.register("Zaehler", "zwei", SCHEME.profile(ReliefKind.SINGLE, "Stade", 5, Ramps.NONE));
        SCHEME.at("2046-04-01T09:00");
        ApiClient own = SCHEME.participant("Zaehler");
        ReliefUploadsApi mine = TypedCalls.of(ReliefUploadsApi.class, own, "/api/v1");
        ReliefUploadsApi tsos = TypedCalls.of(ReliefUploadsApi.class, SCHEME.tennet(), "/api/v1/backoffice");
        String meter = Api.OWN + "/meter-data";
        String start = "2046-03-05T10:00";
        byte[] drawn = Scheme.csv("eins Bezug [MW]", start, 8, 8);
        ReliefUploadsApi.Withdrawal slip = new ReliefUploadsApi.Withdrawal("Versehen");

        assertThat(own.post(meter + "?subject=zwei", drawn).codes()).containsExactly("other-subject");
        assertThat(own.post(meter + "?preview=true", drawn).as(Receipt.class).changed())
                .isEqualTo(2);
        assertThat(metered("eins", start)).isEmpty();
        ReliefUpload first = only(own.post(meter, drawn));
        assertThat(own.post(meter, drawn).as(Receipt.class).changed()).isZero();
        own.post(meter, Scheme.csv("eins Einspeisung [MW]", start, 1, 0)).ok();
        assertThat(metered("eins", start)).containsExactly("-7", "-8");
        assertThat(own.get(Api.OWN + "/uploads/{}/file", first.id()).bytes()).isEqualTo(drawn);
        assertThat(SCHEME.participant("Fremd")
                        .get(Api.OWN + "/uploads/{}/file", first.id())
                        .status())
                .isEqualTo(404);

        ReliefUpload huge = only(own.post(meter, Scheme.csv("eins Bezug [MW]", start, 8000, 8)));
        assertThat(mine.get(huge.id()).status()).isEqualTo(UploadStatus.WAITING);
        assertThat(metered("eins", start)).containsExactly("-7", "-8");
        tsos.review(huge.id(), new ReliefUploadsApi.Review(true, "Geprüft"));
        assertThat(metered("eins", start)).containsExactly("-7999", "-8");
        assertThat(mine.takeBack(huge.id(), slip).changes().get(0).after()).isEqualByComparingTo("-1.75");
        assertThatThrownBy(() -> mine.takeBack(huge.id(), slip)).hasMessageContaining("already");

        ReliefUpload operators =
                only(SCHEME.tennet().post(Api.BACK_OFFICE + "/meter-data", Scheme.csv("eins [MW]", start, -5, -5)));
        Receipt overridden =
                own.post(meter, Scheme.csv("eins Bezug [MW]", start, 9, 9)).as(Receipt.class);
        assertThat(overridden.changed()).isZero();
        assertThat(overridden.warnings()).extracting(Finding::code).contains("overridden");
        mine.takeBack(overridden.uploads().get(0).id(), slip);
        tsos.takeBack(operators.id(), slip);
        mine.takeBack(first.id(), slip);
        assertThat(metered("eins", start)).as("the repeat goes with the first").containsExactly("1", "0");
        assertThat(SCHEME.noticesTo(Party.of(new BidderId("Zaehler"))))
                .anyMatch(
                        text -> text.contains("2 meter values of 2046-03 have changed, in all from -3.75 to -2.5 MWh"));

        assertThat(only(SCHEME.tennet()
                                .post(
                                        Api.BACK_OFFICE + "/day-ahead-prices",
                                        Scheme.csv("DE-LU [EUR/MWh]", start, 1200000, 5)))
                        .status())
                .isEqualTo(UploadStatus.WAITING);
    }

    @Test
    void potentialsThatAreTakenBackStayOnDaysThatHaveClosed() {
        SCHEME.at("2047-02-01T09:00");
        SCHEME.enter("Reue");
        SCHEME.register("Reue", "reue", SCHEME.profile(ReliefKind.SINGLE, "Stade", 5, Ramps.NONE));
        ReliefUpload offered = only(SCHEME.potential("Reue", "reue", "2047-03-10T00:00", "2047-03-12T00:00", 2));
        SCHEME.at("2047-03-09T10:00");

        assertThat(TypedCalls.of(ReliefUploadsApi.class, SCHEME.participant("Reue"), "/api/v1")
                        .takeBack(offered.id(), new ReliefUploadsApi.Withdrawal("Versehen"))
                        .changes())
                .containsExactly(
                        new ReliefUpload.Change("reue", YearMonth.of(2047, 3), 96, new BigDecimal("48.000"), null));
    }

    private static ReliefUpload only(Reply reply) {
        return reply.as(Receipt.class).uploads().get(0);
    }

    private static List<String> metered(String unit, String start) {
        List<String> values = new ArrayList<>();
        SERVICE.bean(SeriesBook.class)
                .meter(
                        new ReliefUnitId(unit),
                        Span.ofDay(LocalDateTime.parse(start).toLocalDate()))
                .forEach((quarterHour, mw) -> values.add(Decimals.plain(mw)));
        return values;
    }

    /** The unit of the concept's chapter 11: from March, 130 €/MWh, a peak of 3 MW without § 13k and of 10 MW with it. */
    @Test
    void aMonthIsSettledAndCorrectedAndTheYearPaysTheConceptsExample() {
        SCHEME.at("2027-02-01T09:00");
        SCHEME.enter("Heide");
        SCHEME.enterIssuer();
        SCHEME.setParameters(2027, Scheme.LIMITS).ok();
        SCHEME.setMargin("T5", SafetyMargin.NONE);
        SCHEME.register("Heide", "heide", SCHEME.profile(ReliefKind.SINGLE, "Dithmarschen", 130, new Ramps(15, 0)));
        SCHEME.potential("Heide", "heide", "2027-03-01T00:00", "2027-07-01T00:00", 7)
                .ok();
        SCHEME.forecast("T5", "2027-04-02T12:00", "2027-04-02T12:45", 20).ok();
        SCHEME.at("2027-04-01T09:45");
        assertThat(SCHEME.prepare("2027-04", "heide").codes()).containsExactly("period-not-over");

        SCHEME.at("2027-05-03T09:00");
        ApiClient own = SCHEME.participant("Heide");
        own.post(Api.OWN + "/meter-data", Scheme.csv("heide [MW]", "2027-04-02T11:45", -2, -10, -3, 0, -3))
                .ok();
        LocalDate day = LocalDate.of(2027, 4, 2);
        BasePrice base = new BasePrice(day, BigDecimal.ONE, BigDecimal.TEN, Derivation.of("base-price", 1, "EUR/MWh"));
        SERVICE.receive(
                "availability",
                new PricesPublished(day, 1, PriceDay.of(base, Series.constant(Span.ofDay(day), BigDecimal.ONE))),
                new PricesWithdrawn(day, 1));
        assertThat(SCHEME.prepare("2027-04", "heide").codes())
                .as("prices that the capacity market has withdrawn")
                .containsExactly("missing-price");
        SCHEME.tennet()
                .post(
                        Api.BACK_OFFICE + "/day-ahead-prices",
                        Scheme.csv("DE-LU [EUR/MWh]", "2027-04-02T11:45", 125, 125, 125, 500))
                .ok();
        SCHEME.tennet()
                .post(Api.BACK_OFFICE + "/id-aep", Scheme.csv("ID-AEP [EUR/MWh]", "2027-04-02T12:00", 125, 145, 600))
                .ok();
        JsonNode outdated = SCHEME.prepare("2027-04", "heide").json().at("/drafts/0");
        assertThat(amounts(outdated)).containsExactly("250", "50", "325", "-195");
        own.post(Api.OWN + "/units/heide/days/2027-04-02/refusal", Map.of("proof", "Order mit Limit 400"))
                .ok();
        assertThat(SCHEME.release(outdated).codes()).containsExactly("stale-draft");

        JsonNode draft = SCHEME.prepare("2027-04", "heide").json().at("/drafts/0");
        String statement = "/statements/" + draft.get("id").asString();
        assertThat(amounts(draft)).containsExactly("250", "50", "325", "-20");
        assertThat(own.get(Api.OWN + statement).status()).isEqualTo(404);
        assertThat(SCHEME.tennet()
                        .post(Api.BACK_OFFICE + statement + "/release")
                        .codes())
                .containsExactly("same-person");
        SCHEME.release(draft).ok();
        byte[] pdf = own.get(Api.OWN + statement + "/pdf").ok().bytes();
        assertThat(pdf)
                .startsWith("%PDF".getBytes(StandardCharsets.UTF_8))
                .isEqualTo(own.get(Api.OWN + statement + "/pdf").bytes());
        assertThat(own.get(Api.OWN + statement + "/xrechnung").text()).contains("13K-TENNET-000001", "723.75");
        assertThat(own.get(Api.OWN + statement + "/quarter-hours").text())
                .contains("2027-04-02T12:15+02:00,7,3,3,0,125,145,75,0,97.5,20,no");
        assertThat(SCHEME.prepare("2027-04", "heide").json().get("unchanged").asInt())
                .isEqualTo(1);

        SCHEME.tennet()
                .post(Api.BACK_OFFICE + "/meter-data", Scheme.csv("heide [MW]", "2027-04-02T12:00", -10, -1))
                .ok();
        JsonNode correction = SCHEME.release(SCHEME.tennet()
                        .post(Api.BACK_OFFICE + "/statements", Map.of("period", "2027-04"))
                        .json()
                        .at("/drafts/0"))
                .json();
        assertThat(correction.at("/positions/0/vatPercent").asInt()).isEqualTo(19);
        assertThat(amounts(correction)).containsExactly("-50", "0", "-65", "-10");
        assertThat(correction.at("/invoice/credit").asBoolean()).isFalse();
        assertThat(correction.at("/invoice/precedingNumbers/0").asString()).isEqualTo("13K-TENNET-000001");

        SCHEME.at("2028-01-10T09:00");
        JsonNode year = SCHEME.release(SCHEME.prepare("2027", "heide").json().at("/drafts/0"))
                .json();
        assertThat(amounts(year)).containsExactly("149100");
        assertThat(year.at("/figures/warnings/0/code").asString()).isEqualTo("peaks-from-part");
        own.get(Api.OWN + "/statements/" + year.get("id").asString() + "/pdf").ok();
    }
}
