package stromvkg.curtailment;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.chassis.security.Caller;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.PartyNotified;
import stromvkg.events.prequalification.BidderRecorded;
import stromvkg.events.settlement.IssuerStated;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.curtailment.Assurance;
import stromvkg.rules.curtailment.Charges;
import stromvkg.rules.curtailment.PriceLimits;
import stromvkg.rules.curtailment.Ramps;
import stromvkg.rules.curtailment.ReliefEvidence;
import stromvkg.rules.curtailment.ReliefKind;
import stromvkg.rules.curtailment.ReliefRegion;
import stromvkg.rules.curtailment.SafetyMargin;
import stromvkg.rules.curtailment.UnitProfile;
import stromvkg.rules.curtailment.YearParameters;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.prequalification.Address;
import stromvkg.rules.prequalification.Identifier;
import stromvkg.testkit.ServiceUnderTest;
import tools.jackson.databind.JsonNode;

/** The parties of the stories, and the steps that each of them takes. */
final class Scheme {
    static final PriceLimits LIMITS =
            new PriceLimits(new BigDecimal("21.68"), new BigDecimal("400"), new BigDecimal("160"));

    private static final Address ADDRESS = new Address("Deichweg 1", "25746", "Heide", "DE");

    private final ServiceUnderTest service;
    private int serial;

    Scheme(ServiceUnderTest service) {
        this.service = service;
    }

    static String malo(int number) {
        return Identifier.withMarketLocationCheckDigit("5000000" + (100 + number));
    }

    static String melo(int number) {
        return "DE0000000000000000000000000000" + (100 + number);
    }

    static Map<String, Object> stretch(String start, String end, Object mw) {
        return Map.of("start", local(start), "end", local(end), "mw", mw);
    }

    static Instant local(String time) {
        return LocalDateTime.parse(time).atZone(MarketTime.ZONE).toInstant();
    }

    /** A column of quarter-hours. */
    static byte[] csv(String header, String start, Object... values) {
        QuarterHour first = QuarterHour.startingAt(local(start));
        return IntStream.range(0, values.length)
                .mapToObj(i -> first.plus(i).local() + "," + values[i])
                .collect(Collectors.joining("\n", "start," + header + "\n", "\n"))
                .getBytes(StandardCharsets.UTF_8);
    }

    void at(String time) {
        service.setClock(local(time));
    }

    ApiClient participant(String name) {
        return service.as(Caller.bidder(new BidderId(name)));
    }

    ApiClient tso(ControlZone zone, int person) {
        return service.as(Caller.tso(zone.code() + "-" + person, zone));
    }

    ApiClient tennet() {
        return tso(ControlZone.TENNET, 1);
    }

    void enter(String name) {
        service.receive(
                "prequalification",
                new BidderRecorded(
                        new BidderId(name),
                        name,
                        ADDRESS,
                        "post@beispiel.example",
                        "DE36000000000000000000",
                        "XXXXDEXXXXX",
                        "1",
                        null,
                        true,
                        Instant.EPOCH));
    }

    void enterIssuer() {
        service.receive(
                "settlement",
                new IssuerStated(
                        ControlZone.TENNET,
                        "Beispiel Netz GmbH",
                        ADDRESS,
                        "DE000000000",
                        "Abrechnung",
                        "+49 000 0000",
                        "netz@beispiel.example",
                        "DE36000000000000000000",
                        "XXXXDEXXXXX"));
    }

    Reply setParameters(int year, PriceLimits limits) {
        List<BigDecimal> hours = IntStream.of(100, 90, 80, 70, 60, 50, 50, 60, 70, 80, 90, 100)
                .mapToObj(BigDecimal::valueOf)
                .toList();
        return tennet().put(
                        Api.BACK_OFFICE + "/parameters/" + year,
                        new YearParameters(limits, new BigDecimal("3000"), Map.of(ReliefRegion.T5, hours)));
    }

    UnitProfile profile(ReliefKind kind, String district, int charges, Ramps ramps) {
        serial++;
        return new UnitProfile(
                "Beispiel",
                kind,
                district,
                ReliefRegion.ofDistrict(district).orElseThrow().zone(),
                LocalDate.of(2020, 1, 1),
                new BigDecimal("10000"),
                malo(serial),
                melo(serial),
                "9900000000001",
                true,
                ramps,
                new BigDecimal("25"),
                new Charges(BigDecimal.valueOf(charges), new BigDecimal("25000")),
                null,
                Assurance.requiredOf(kind));
    }

    void draft(String owner, String unit, UnitProfile profile) {
        participant(owner).put(Api.OWN + "/units/" + unit, profile).ok();
        ReliefEvidence.requiredOf(profile)
                .forEach(kind -> participant(owner)
                        .put(Api.OWN + "/units/" + unit + "/documents/" + kind.code() + "?name=a.pdf", new byte[] {1})
                        .ok());
    }

    Reply clear(String unit, ControlZone zone, boolean tested) {
        return tso(zone, 1)
                .post(
                        Api.BACK_OFFICE + "/units/" + unit + "/registration",
                        Map.of(
                                "frameworkContract",
                                "RV-1",
                                "additionalityMet",
                                true,
                                "communicationTested",
                                tested,
                                "settlementDataTested",
                                true,
                                "rampsRecognised",
                                true));
    }

    void register(String owner, String unit, UnitProfile profile) {
        draft(owner, unit, profile);
        participant(owner).post(Api.OWN + "/units/" + unit + "/submission").ok();
        clear(unit, profile.zone(), true).ok();
    }

    Reply potential(String owner, String unit, String start, String end, Object mw) {
        return participant(owner).post(Api.OWN + "/units/" + unit + "/potential", stretch(start, end, mw));
    }

    void setMargin(String region, SafetyMargin margin) {
        tennet().put(Api.BACK_OFFICE + "/regions/" + region + "/safety-margin", margin)
                .ok();
    }

    Reply forecast(String region, String start, String end, Object mw) {
        return tennet().post(Api.BACK_OFFICE + "/regions/" + region + "/forecast", stretch(start, end, mw));
    }

    BigDecimal allocatedMwh(String owner, String unit, String day) {
        return participant(owner)
                .get(Api.OWN + "/units/" + unit + "/days/" + day)
                .json()
                .at("/allocation/allocatedMwh")
                .asDecimal();
    }

    Reply prepare(String period, String unit) {
        return tennet().post(Api.BACK_OFFICE + "/statements", Map.of("period", period, "unit", unit, "vatPercent", 19));
    }

    Reply release(JsonNode draft) {
        return tso(ControlZone.TENNET, 2)
                .post(Api.BACK_OFFICE + "/statements/" + draft.get("id").asString() + "/release");
    }

    List<String> noticesTo(Party party) {
        return service.published(PartyNotified.class).stream()
                .filter(notice -> notice.party().equals(party))
                .map(notice -> notice.text().en())
                .toList();
    }
}
